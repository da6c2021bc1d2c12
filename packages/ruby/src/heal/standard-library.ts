import { wordSet } from '@adaptive-tests/core/kit';
import { loosely } from '../syntax/names.ts';

/** A project that declares one of these only reopens it. */
export const BUILT_IN: ReadonlySet<string> = wordSet(`
  ARGF ARGV ArgumentError Array BasicObject Binding Class Comparable Complex Dir ENV EOFError Encoding Enumerable
  Enumerator Errno Exception FalseClass Fiber File Float FloatDomainError FrozenError GC Gem Hash IO IOError IndexError
  Integer Interrupt Kernel KeyError LoadError LocalJumpError Marshal MatchData Math Method Minitest Module Mutex
  NameError NilClass NoMethodError NotImplementedError Numeric Object ObjectSpace Proc Process RSpec Ractor Random Range
  RangeError Rational RbConfig Regexp RegexpError RuntimeError STDERR STDIN STDOUT ScriptError SecurityError Signal
  StandardError StopIteration String Struct Symbol SyntaxError SystemCallError SystemExit SystemStackError Thread
  ThreadError Time TracePoint TrueClass TypeError UnboundMethod Warning ZeroDivisionError
`);

/** Methods of Kernel and of the test frameworks, which a script may define for itself too. */
export const COMMON_CALL: RegExp = new RegExp(
  `^(${[
    ...wordSet(`
      abort after all allow around assert.* be.* before change context describe double eq eql equal exec exit expect fail
      flunk format have_.* include it lambda let load loop match name open output p pass pp print printf proc puts raise.*
      rand receive refute.* require.* run send setup skip sleep spawn spy subject system test throw warn
    `),
  ].join('|')})$`,
);

// Libraries and their constants, as `loosely` spells both: those that come with Ruby, and the test frameworks.
const LIBRARIES = wordSet(`
  abbrev addrinfo base64 benchmark bigdecimal bundler cgi conditionvariable continuation coverage csv data date datetime
  debug delegate delegateclass delegator didyoumean digest drb english erb etc expect fcntl fiddle fileutils find
  forwardable getoptlong io ipaddr ipsocket irb json kconv logger matrix mkmf monitor monitormixin mutexm net nkf objspace
  observable observer open3 openssl openstruct openuri optionparser optparse ostruct pathname pp prettyprint prime prism
  pstore psych pty queue racc rake rbs rdoc readline reline resolv rexml rinda ripper rss rubygems rubyvm securerandom set
  shellwords simpledelegator singleton sizedqueue socket socketerror stringio stringscanner strscan syslog tcpserver
  tcpsocket tempfile test timeout tmpdir tsort udpsocket un unixserver unixsocket uri vector weakref webrick yaml zlib
  ${[...BUILT_IN].map(loosely).join(' ')}
`);

const FEATURES = `Base64 Benchmark BigDecimal CGI CSV Date DateTime:date DelegateClass:delegate Delegator:delegate Digest ERB
  Etc FileUtils Find Forwardable IPAddr JSON Logger Monitor MonitorMixin:monitor Observable:observer Open3 OpenSSL
  OpenStruct:ostruct OptionParser:optparse Pathname Ripper SecureRandom Set Shellwords SimpleDelegator:delegate
  SingleForwardable:forwardable Singleton Socket StringIO StringScanner:strscan TSort Tempfile Timeout URI YAML Zlib`;

/** What to `require` for a constant of the standard library that Ruby does not load by itself. */
export const STANDARD_FEATURES: ReadonlyMap<string, string> = new Map(
  [...wordSet(FEATURES)].map((entry) => {
    const [name = '', feature = name.toLowerCase()] = entry.split(':');
    return [name, feature];
  }),
);

/** Whether the first part of a constant or of a required path is Ruby's own, or a test framework's. */
export function isStandard(root: string): boolean {
  return LIBRARIES.has(loosely(root)) || root.startsWith('RUBY_');
}
