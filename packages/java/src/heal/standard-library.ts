import { wordSet } from '@adaptive-tests/core/kit';

// The public types of the packages that tests most often import whole, as of Java 25 and JUnit 5.
const LISTS: Record<string, string> = {
  'java.lang': `
    AbstractMethodError Appendable ArithmeticException ArrayIndexOutOfBoundsException ArrayStoreException
    AssertionError AutoCloseable Boolean BootstrapMethodError Byte CharSequence Character Class ClassCastException
    ClassCircularityError ClassFormatError ClassLoader ClassNotFoundException ClassValue CloneNotSupportedException
    Cloneable Comparable Deprecated Double Enum EnumConstantNotPresentException Error Exception
    ExceptionInInitializerError Float FunctionalInterface IO IllegalAccessError IllegalAccessException
    IllegalArgumentException IllegalCallerException IllegalMonitorStateException IllegalStateException
    IllegalThreadStateException IncompatibleClassChangeError IndexOutOfBoundsException InheritableThreadLocal
    InstantiationError InstantiationException Integer InternalError InterruptedException Iterable
    LayerInstantiationException LinkageError Long MatchException Math Module ModuleLayer NegativeArraySizeException
    NoClassDefFoundError NoSuchFieldError NoSuchFieldException NoSuchMethodError NoSuchMethodException
    NullPointerException Number NumberFormatException Object OutOfMemoryError Override Package Process ProcessBuilder
    ProcessHandle Readable Record ReflectiveOperationException Runnable Runtime RuntimeException RuntimePermission
    SafeVarargs ScopedValue SecurityException SecurityManager Short StableValue StackOverflowError StackTraceElement
    StackWalker StrictMath String StringBuilder StringIndexOutOfBoundsException SuppressWarnings System Thread
    ThreadDeath ThreadGroup ThreadLocal Throwable TypeNotPresentException UnknownError UnsatisfiedLinkError
    UnsupportedClassVersionError UnsupportedOperationException VerifyError VirtualMachineError Void
    WrongThreadException StringBuffer`,
  'java.io': `
    BufferedInputStream BufferedOutputStream BufferedReader BufferedWriter ByteArrayInputStream ByteArrayOutputStream
    CharArrayReader CharArrayWriter CharConversionException Closeable Console DataInput DataInputStream DataOutput
    DataOutputStream EOFException Externalizable File FileDescriptor FileFilter FileInputStream FileNotFoundException
    FileOutputStream FilePermission FileReader FileWriter FilenameFilter FilterInputStream FilterOutputStream
    FilterReader FilterWriter Flushable IOError IOException InputStream InputStreamReader InterruptedIOException
    InvalidClassException InvalidObjectException LineNumberInputStream LineNumberReader NotActiveException
    NotSerializableException ObjectInput ObjectInputFilter ObjectInputStream ObjectInputValidation ObjectOutput
    ObjectOutputStream ObjectStreamClass ObjectStreamConstants ObjectStreamException ObjectStreamField
    OptionalDataException OutputStream OutputStreamWriter PipedInputStream PipedOutputStream PipedReader PipedWriter
    PrintStream PrintWriter PushbackInputStream PushbackReader RandomAccessFile Reader SequenceInputStream Serial
    Serializable SerializablePermission StreamCorruptedException StreamTokenizer StringBufferInputStream StringReader
    StringWriter SyncFailedException UTFDataFormatException UncheckedIOException UnsupportedEncodingException
    WriteAbortedException Writer`,
  'java.util': `
    AbstractCollection AbstractList AbstractMap AbstractQueue AbstractSequentialList AbstractSet ArrayDeque ArrayList
    Arrays Base64 BitSet Calendar Collection Collections Comparator ConcurrentModificationException Currency Date
    Deque Dictionary DoubleSummaryStatistics DuplicateFormatFlagsException EmptyStackException EnumMap EnumSet
    Enumeration EventListener EventListenerProxy EventObject FormatFlagsConversionMismatchException Formattable
    FormattableFlags Formatter FormatterClosedException GregorianCalendar HashMap HashSet Hashtable HexFormat
    IdentityHashMap IllegalFormatCodePointException IllegalFormatConversionException IllegalFormatException
    IllegalFormatFlagsException IllegalFormatPrecisionException IllegalFormatWidthException IllformedLocaleException
    InputMismatchException IntSummaryStatistics InvalidPropertiesFormatException Iterator LinkedHashMap LinkedHashSet
    LinkedList List ListIterator ListResourceBundle Locale LongSummaryStatistics Map MissingFormatArgumentException
    MissingFormatWidthException MissingResourceException NavigableMap NavigableSet NoSuchElementException Objects
    Observable Observer Optional OptionalDouble OptionalInt OptionalLong PrimitiveIterator PriorityQueue Properties
    PropertyPermission PropertyResourceBundle Queue Random RandomAccess ResourceBundle Scanner SequencedCollection
    SequencedMap SequencedSet ServiceConfigurationError ServiceLoader Set SimpleTimeZone SortedMap SortedSet
    Spliterator Spliterators SplittableRandom Stack StringJoiner StringTokenizer TimeZone Timer TimerTask
    TooManyListenersException TreeMap TreeSet UUID UnknownFormatConversionException UnknownFormatFlagsException Vector
    WeakHashMap`,
  'org.junit': `
    After AfterClass Assert Assume AssumptionViolatedException Before BeforeClass ClassRule ComparisonFailure
    FixMethodOrder Ignore Rule Test TestCouldNotBeSkippedException`,
  'org.junit.jupiter.api': `
    AfterAll AfterEach AssertionFailureBuilder Assertions Assumptions AutoClose BeforeAll BeforeEach ClassDescriptor
    ClassOrderer ClassOrdererContext ClassTemplate Disabled DisplayName DisplayNameGeneration DisplayNameGenerator
    DynamicContainer DynamicNode DynamicTest IndicativeSentencesGeneration MediaType MethodDescriptor MethodOrderer
    MethodOrdererContext Named NamedExecutable Nested Order RepeatedTest RepetitionInfo Tag Tags Test TestClassOrder
    TestFactory TestInfo TestInstance TestMethodOrder TestReporter TestTemplate Timeout`,
};

const TYPES = new Map(Object.entries(LISTS).map(([name, list]) => [name, wordSet(list)]));
const ONLY_METHODS = /\.(Assert|Assume|Assumptions|Mockito|BDDMockito|Truth|Collectors|Math|\w*(Assertions|Matchers))$/;
const PLAIN_PARENTS = /^(Object|TestCase|Runnable|Comparable|Serializable|(Auto)?Closeable|(Runtime)?Exception)$/;

/** Whether a wildcard import from outside the project offers a type. Undefined where that is not known. */
export function libraryOffers(wildcard: string, name: string): boolean | undefined {
  return ONLY_METHODS.test(wildcard) ? false : TYPES.get(wildcard)?.has(name);
}

/** Whether a supertype from outside the project is known to have no member types. */
export function isPlainParent(simpleName: string): boolean {
  return PLAIN_PARENTS.test(simpleName);
}

export function isPlatform(packageName: string): boolean {
  return /^(java|jdk|sun)(\.|$)/.test(packageName);
}

export function isTestLibrary(packageName: string): boolean {
  return /^(org\.(junit|mockito|assertj|hamcrest|testng)|junit)(\.|$)/.test(packageName);
}
