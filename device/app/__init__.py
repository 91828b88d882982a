"""android.app."""

from device.app.action_bar import ActionBar
from device.app.activity import Activity
from device.app.alert_dialog import AlertDialog, ProgressDialog
from device.app.component_factory import AppComponentFactory
from device.app.dialog import Dialog, Presentation
from device.app.fragment import Fragment
from device.app.fragment_transaction import FragmentTransaction
from device.app.fragments import FragmentManager
from device.app.keyguard_manager import KeyguardManager
from device.app.service import Application, IntentService, Service
from device.java.util.exports import lazy_exports

__all__ = [
    "ActionBar", "Activity", "AlertDialog", "AppComponentFactory", "Application", "Dialog", "Fragment",
    "FragmentManager", "FragmentTransaction", "IntentService", "KeyguardManager", "Presentation", "ProgressDialog",
    "Service",
]  # fmt: skip

# Few runs need these, so each module is loaded when one of its classes is first named.
_LATER, __getattr__ = lazy_exports(
    __name__,
    {
        "fragment_kinds": "DialogFragment ListFragment",
        "list_activity": "ListActivity",
        "managers": "ActivityManager ActivityOptions UiModeManager",
        "notification": "Notification",
        "notification_channels": "NotificationChannel NotificationManager",
        "pending_intent": "AlarmManager PendingIntent",
        "picker_dialogs": "DatePickerDialog TimePickerDialog",
    },
)
__all__ += _LATER
