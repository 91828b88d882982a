"""java.lang.ref. Nothing is collected, since the moment could not be replayed: a reference lasts until clear()."""

from device.java.lang.ref.references import PhantomReference, Reference, ReferenceQueue, SoftReference, WeakReference

__all__ = ["PhantomReference", "Reference", "ReferenceQueue", "SoftReference", "WeakReference"]
