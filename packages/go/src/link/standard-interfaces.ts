const READ = { Read: '([]uint8)(int,error)' };
const WRITE = { Write: '([]uint8)(int,error)' };
const CLOSE = { Close: '()(error)' };
const SEEK = { Seek: '(int64,int)(int64,error)' };
const SORT = { Len: '()(int)', Less: '(int,int)(bool)', Swap: '(int,int)()' };

/** The standard interfaces that projects embed most, with signatures in the form that `methodSet` gives. */
export const STANDARD_INTERFACES: ReadonlyMap<string, Readonly<Record<string, string>>> = new Map(
  Object.entries<Record<string, string>>({
    error: { Error: '()(string)' },
    'fmt.Stringer': { String: '()(string)' },
    'http.Handler': { ServeHTTP: '(http.ResponseWriter,*http.Request)()' },
    'io.Closer': CLOSE,
    'io.ReadCloser': { ...READ, ...CLOSE },
    'io.ReadSeekCloser': { ...READ, ...SEEK, ...CLOSE },
    'io.ReadSeeker': { ...READ, ...SEEK },
    'io.ReadWriteCloser': { ...READ, ...WRITE, ...CLOSE },
    'io.ReadWriter': { ...READ, ...WRITE },
    'io.Reader': READ,
    'io.ReaderAt': { ReadAt: '([]uint8,int64)(int,error)' },
    'io.Seeker': SEEK,
    'io.WriteCloser': { ...WRITE, ...CLOSE },
    'io.Writer': WRITE,
    'json.Marshaler': { MarshalJSON: '()([]uint8,error)' },
    'json.Unmarshaler': { UnmarshalJSON: '([]uint8)(error)' },
    'sort.Interface': SORT,
  }),
);
