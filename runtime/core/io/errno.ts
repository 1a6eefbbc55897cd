// The Errno classes, under Linux's numbers, and the translation of Node's errors to them.
import { coreClass, coreModule } from "../../dispatch/classes.ts";
import type { RModule } from "../../dispatch/modules.ts";
import { errorCode } from "../../host/node.ts";
import {
  type ErrorClass,
  raise,
  RangeErrorClass,
  type RException,
  SystemCallErrorClass,
} from "../../values/exception.ts";

const table = `0 NOERROR Success
1 EPERM Operation not permitted
2 ENOENT No such file or directory
3 ESRCH No such process
4 EINTR Interrupted system call
5 EIO Input/output error
6 ENXIO No such device or address
7 E2BIG Argument list too long
8 ENOEXEC Exec format error
9 EBADF Bad file descriptor
10 ECHILD No child processes
11 EAGAIN Resource temporarily unavailable
12 ENOMEM Cannot allocate memory
13 EACCES Permission denied
14 EFAULT Bad address
15 ENOTBLK Block device required
16 EBUSY Device or resource busy
17 EEXIST File exists
18 EXDEV Invalid cross-device link
19 ENODEV No such device
20 ENOTDIR Not a directory
21 EISDIR Is a directory
22 EINVAL Invalid argument
23 ENFILE Too many open files in system
24 EMFILE Too many open files
25 ENOTTY Inappropriate ioctl for device
26 ETXTBSY Text file busy
27 EFBIG File too large
28 ENOSPC No space left on device
29 ESPIPE Illegal seek
30 EROFS Read-only file system
31 EMLINK Too many links
32 EPIPE Broken pipe
33 EDOM Numerical argument out of domain
34 ERANGE Numerical result out of range
35 EDEADLK Resource deadlock avoided
36 ENAMETOOLONG File name too long
37 ENOLCK No locks available
38 ENOSYS Function not implemented
39 ENOTEMPTY Directory not empty
40 ELOOP Too many levels of symbolic links
42 ENOMSG No message of desired type
43 EIDRM Identifier removed
60 ENOSTR Device not a stream
61 ENODATA No data available
62 ETIME Timer expired
63 ENOSR Out of streams resources
64 ENONET Machine is not on the network
66 EREMOTE Object is remote
67 ENOLINK Link has been severed
71 EPROTO Protocol error
72 EMULTIHOP Multihop attempted
74 EBADMSG Bad message
75 EOVERFLOW Value too large for defined data type
77 EBADFD File descriptor in bad state
84 EILSEQ Invalid or incomplete multibyte or wide character
85 ERESTART Interrupted system call should be restarted
87 EUSERS Too many users
88 ENOTSOCK Socket operation on non-socket
89 EDESTADDRREQ Destination address required
90 EMSGSIZE Message too long
91 EPROTOTYPE Protocol wrong type for socket
92 ENOPROTOOPT Protocol not available
93 EPROTONOSUPPORT Protocol not supported
94 ESOCKTNOSUPPORT Socket type not supported
95 EOPNOTSUPP Operation not supported
96 EPFNOSUPPORT Protocol family not supported
97 EAFNOSUPPORT Address family not supported by protocol
98 EADDRINUSE Address already in use
99 EADDRNOTAVAIL Cannot assign requested address
100 ENETDOWN Network is down
101 ENETUNREACH Network is unreachable
102 ENETRESET Network dropped connection on reset
103 ECONNABORTED Software caused connection abort
104 ECONNRESET Connection reset by peer
105 ENOBUFS No buffer space available
106 EISCONN Transport endpoint is already connected
107 ENOTCONN Transport endpoint is not connected
108 ESHUTDOWN Cannot send after transport endpoint shutdown
109 ETOOMANYREFS Too many references: cannot splice
110 ETIMEDOUT Connection timed out
111 ECONNREFUSED Connection refused
112 EHOSTDOWN Host is down
113 EHOSTUNREACH No route to host
114 EALREADY Operation already in progress
115 EINPROGRESS Operation now in progress
116 ESTALE Stale file handle
121 EREMOTEIO Remote I/O error
122 EDQUOT Disk quota exceeded
123 ENOMEDIUM No medium found
125 ECANCELED Operation canceled
130 EOWNERDEAD Owner died
131 ENOTRECOVERABLE State not recoverable`;

const aliases = { EWOULDBLOCK: "EAGAIN", EDEADLOCK: "EDEADLK", ENOTSUP: "EOPNOTSUPP" };

export interface ErrnoEntry {
  number: number;
  message: string;
  /** Made on first use. */
  errorClass(): ErrorClass;
}

const entries = new Map<string, ErrnoEntry>();

function withErrnoClasses(module: RModule): RModule {
  for (const [, digits, name, message] of table.matchAll(/(\d+) (\w+) (.+)/g)) {
    let made: ErrorClass | undefined;
    const errorClass = (): ErrorClass => {
      made ??= coreClass<RException>(name, SystemCallErrorClass, undefined, module);
      made.constants.set("Errno", { value: Number(digits) });
      return made;
    };
    entries.set(name, { number: Number(digits), message, errorClass });
  }
  for (const [alias, name] of Object.entries(aliases)) entries.set(alias, entries.get(name)!);
  for (const [name, { errorClass }] of entries) {
    const load = (): unknown => module.constants.set(name, { value: errorClass() });
    module.constants.set(name, { value: undefined, load });
  }
  return module;
}

export const Errno = withErrnoClasses(coreModule("Errno"));

export function errnoNumbered(number: number): ErrnoEntry | undefined {
  return [...Errno.constants.keys()]
    .map((name) => entries.get(name))
    .find((entry) => entry?.number === number);
}

/** `detail` follows the system's message, as in " @ rb_sysopen - notes.txt". */
export function raiseErrno(name: string, detail = ""): never {
  const entry = Errno.constants.has(name) ? entries.get(name) : undefined;
  if (!entry) raise(SystemCallErrorClass, `${name}${detail}`);
  raise(entry.errorClass(), entry.message + detail, { errno: entry.number });
}

/** Runs a system call, and raises its failure as Ruby does. */
export function systemCall<Result>(detail: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    if (errorCode(error) === "ERR_OUT_OF_RANGE") raise(RangeErrorClass, "integer out of range");
    if (!(error instanceof Error && "errno" in error)) throw error;
    raiseErrno(errorCode(error)!, detail);
  }
}
