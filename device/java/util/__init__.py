"""java.util. Each module is loaded when one of its classes is first asked for. See docs/java.md."""

from device.java.util.exports import lazy_exports

__all__, __getattr__ = lazy_exports(
    __name__,
    {
        "abstract_list": "AbstractList AbstractSequentialList List",
        "abstract_map": "AbstractMap Map",
        "array_list": "ArrayList",
        "arrays": "Arrays",
        "base64": "Base64",
        "bit_set": "BitSet",
        "calendar": "Calendar GregorianCalendar",
        "collection": "AbstractCollection AbstractSet Collection Set",
        "collections": "Collections",
        "comparator": "Comparator",
        "date": "Date",
        "enums": "EnumMap EnumSet",
        "errors": "ConcurrentModificationException EmptyStackException NoSuchElementException",
        "format_errors": "DuplicateFormatFlagsException FormatFlagsConversionMismatchException "
        "FormatterClosedException IllegalFormatCodePointException IllegalFormatConversionException "
        "IllegalFormatException IllegalFormatFlagsException IllegalFormatPrecisionException "
        "MissingFormatArgumentException MissingFormatWidthException UnknownFormatConversionException",
        "formatter": "Formatter",
        "hash_map": "HashMap HashSet IdentityHashMap LinkedHashMap LinkedHashSet WeakHashMap",
        "iterators": "Enumeration Iterator",
        "legacy": "EventObject Hashtable Observable Stack Vector",
        "locale": "IllformedLocaleException Locale",
        "objects": "Objects",
        "optional": "Optional OptionalDouble OptionalInt OptionalLong",
        "properties": "Properties",
        "queues": "AbstractQueue ArrayDeque LinkedList PriorityQueue",
        "random": "Random UUID",
        "scanner": "InputMismatchException Scanner",
        "service_loader": "ServiceConfigurationError ServiceLoader",
        "spliterators": "Spliterators",
        "statistics": "DoubleSummaryStatistics IntSummaryStatistics LongSummaryStatistics",
        "strings": "StringJoiner StringTokenizer",
        "time_zone": "SimpleTimeZone TimeZone",
        "timer": "Timer TimerTask",
        "tree_map": "TreeMap TreeSet",
    },
)
