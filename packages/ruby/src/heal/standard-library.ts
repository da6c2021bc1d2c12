import { loosely } from '../names.ts';

const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** A project that declares one of these only reopens it. */
export const BUILT_IN: ReadonlySet<string> = words(`
  ARGF ARGV ArgumentError Array BasicObject Binding Class Comparable Complex Dir ENV EOFError Encoding Enumerable
  Enumerator Errno Exception FalseClass Fiber File Float FloatDomainError FrozenError GC Gem Hash IO IOError IndexError
  Integer Interrupt Kernel KeyError LoadError LocalJumpError Marshal MatchData Math Method Minitest Module Mutex
  NameError NilClass NoMethodError NotImplementedError Numeric Object ObjectSpace Proc Process RSpec Ractor Random Range
  RangeError Rational RbConfig Regexp RegexpError RuntimeError STDERR STDIN STDOUT ScriptError SecurityError Signal
  StandardError StopIteration String Struct Symbol SyntaxError SystemCallError SystemExit SystemStackError Thread
  ThreadError Time TracePoint TrueClass TypeError UnboundMethod Warning ZeroDivisionError
`);

// Libraries and their constants, as `loosely` spells both: those that come with Ruby, and the test frameworks.
const LIBRARIES = words(`
  abbrev addrinfo base64 benchmark bigdecimal bundler cgi conditionvariable continuation coverage csv data date datetime
  debug delegate delegateclass delegator didyoumean digest drb english erb etc expect fcntl fiddle fileutils find
  forwardable getoptlong io ipaddr ipsocket irb json kconv logger matrix mkmf monitor monitormixin mutexm net nkf objspace
  observable observer open3 openssl openstruct openuri optionparser optparse ostruct pathname pp prettyprint prime prism
  pstore psych pty queue racc rake rbs rdoc readline reline resolv rexml rinda ripper rss rubygems rubyvm securerandom set
  shellwords simpledelegator singleton sizedqueue socket socketerror stringio stringscanner strscan syslog tcpserver
  tcpsocket tempfile test timeout tmpdir tsort udpsocket un unixserver unixsocket uri vector weakref webrick yaml zlib
  ${[...BUILT_IN].map(loosely).join(' ')}
`);

/** Whether the first part of a constant or of a required path is Ruby's own, or a test framework's. */
export function isStandard(root: string): boolean {
  return LIBRARIES.has(loosely(root)) || root.startsWith('RUBY_');
}
