"""java.util. Each module is loaded when one of its classes is first asked for. See docs/java.md."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "abstract_list": "AbstractList AbstractSequentialList List",
        "abstract_map": "AbstractMap Map",
        "array_list": "ArrayList",
        "arrays": "Arrays",
        "collection": "AbstractCollection AbstractSet Collection Set",
        "comparator": "Comparator",
        "random": "Random UUID",
        "errors": "ConcurrentModificationException EmptyStackException NoSuchElementException",
        "hash_map": "HashMap HashSet IdentityHashMap LinkedHashMap LinkedHashSet WeakHashMap",
        "iterators": "Enumeration Iterator",
        "objects": "Objects",
        "queues": "AbstractQueue ArrayDeque LinkedList PriorityQueue",
        "tree_map": "TreeMap TreeSet",
    },
)
