"""The class of the manager that Android has for each name of a system service."""

_MANAGERS = """
    window view.WindowManager layout_inflater view.LayoutInflater input_method view.inputmethod.InputMethodManager
    accessibility view.accessibility.AccessibilityManager captioning view.accessibility.CaptioningManager
    autofill view.autofill.AutofillManager textservices view.textservice.TextServicesManager
    textclassification view.textclassifier.TextClassificationManager
    content_capture view.contentcapture.ContentCaptureManager display hardware.display.DisplayManager
    sensor hardware.SensorManager camera hardware.camera2.CameraManager input hardware.input.InputManager
    usb hardware.usb.UsbManager fingerprint hardware.fingerprint.FingerprintManager
    biometric hardware.biometrics.BiometricManager consumer_ir hardware.ConsumerIrManager power os.PowerManager
    user os.UserManager vibrator os.Vibrator vibrator_manager os.VibratorManager batterymanager os.BatteryManager
    dropbox os.DropBoxManager storage os.storage.StorageManager keyguard app.KeyguardManager
    activity app.ActivityManager alarm app.AlarmManager notification app.NotificationManager uimode app.UiModeManager
    appops app.AppOpsManager search app.SearchManager download app.DownloadManager wallpaper app.WallpaperManager
    locale app.LocaleManager statusbar app.StatusBarManager jobscheduler app.job.JobScheduler
    device_policy app.admin.DevicePolicyManager usagestats app.usage.UsageStatsManager role app.role.RoleManager
    netstats app.usage.NetworkStatsManager storagestats app.usage.StorageStatsManager account accounts.AccountManager
    appwidget appwidget.AppWidgetManager clipboard content.ClipboardManager restrictions content.RestrictionsManager
    shortcut content.pm.ShortcutManager launcherapps content.pm.LauncherApps connectivity net.ConnectivityManager
    wifi net.wifi.WifiManager wifip2p net.wifi.p2p.WifiP2pManager servicediscovery net.nsd.NsdManager
    audio media.AudioManager media_router media.MediaRouter media_session media.session.MediaSessionManager
    media_projection media.projection.MediaProjectionManager midi media.midi.MidiManager
    location location.LocationManager phone telephony.TelephonyManager telecom telecom.TelecomManager
    telephony_subscription_service telephony.SubscriptionManager bluetooth bluetooth.BluetoothManager
    nfc nfc.NfcManager print print.PrintManager
""".split()  # noqa: SIM905
MANAGERS = {name: f"android.{manager}" for name, manager in zip(_MANAGERS[::2], _MANAGERS[1::2], strict=True)}


def service_of_class(manager: str) -> str | None:
    return next((name for name, each in MANAGERS.items() if each == manager), None)
