"""android.app."""

from device.app.action_bar import ActionBar
from device.app.activity import Activity
from device.app.alert_dialog import AlertDialog, ProgressDialog
from device.app.dialog import Dialog, Presentation
from device.app.keyguard_manager import KeyguardManager
from device.app.service import Application, IntentService, Service

__all__ = [
    "ActionBar",
"Activity", "AlertDialog", "Application", "Dialog", "IntentService", "KeyguardManager", "Presentation",
    "ProgressDialog", "Service",
]  # fmt: skip
