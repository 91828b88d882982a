"""The classes of android.os that stand on java.* and android.util. Apps take them from device.os."""

from device.java.objects import to_string as to_string
from device.upper_os.environment import Environment as Environment
from device.upper_os.locale_list import LocaleList as LocaleList
from device.upper_os.messenger import Messenger as Messenger
from device.upper_os.messenger import ResultReceiver as ResultReceiver
from device.upper_os.parcel import Parcel as Parcel
from device.upper_os.parcel import flatten as flatten
from device.upper_os.parcel import unflatten as unflatten
from device.upper_os.values import app_class_loader as app_class_loader
from device.upper_os.values import box as box
from device.upper_os.values import cast as cast
from device.upper_os.values import copy_containers as copy_containers

__all__: list[str] = []
