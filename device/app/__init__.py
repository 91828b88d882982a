"""android.app."""

from device.app.action_bar import ActionBar
from device.app.activity import Activity
from device.app.alert_dialog import AlertDialog, ProgressDialog
from device.app.component_factory import AppComponentFactory
from device.app.dialog import Dialog, Presentation
from device.app.fragments import Fragment, FragmentManager, FragmentTransaction
from device.app.keyguard_manager import KeyguardManager
from device.app.managers import ActivityManager, ActivityOptions, UiModeManager
from device.app.notification_channels import NotificationChannel, NotificationManager
from device.app.pending_intent import AlarmManager, PendingIntent
from device.app.service import Application, IntentService, Service

__all__ = [
    "ActionBar",
    "Activity",
    "ActivityManager",
    "ActivityOptions",
    "AlarmManager",
    "AlertDialog",
    "AppComponentFactory",
    "Application",
    "Dialog",
    "Fragment",
    "FragmentManager",
    "FragmentTransaction",
    "IntentService",
    "KeyguardManager",
    "NotificationChannel",
    "NotificationManager",
    "PendingIntent",
    "Presentation",
    "ProgressDialog",
    "Service",
    "UiModeManager",
]  # fmt: skip
