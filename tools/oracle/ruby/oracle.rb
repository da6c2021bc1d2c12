# Lists the classes, modules and methods that Ripper sees in the files named, as JSON, on standard input.
require 'json'
require 'ripper'

class Outline
  MAKERS = [%w[Class new], %w[Module new], %w[Struct new], %w[Data define]].freeze
  OWN_BLOCKS = %w[class_eval module_eval class_exec module_exec instance_eval instance_exec
                  included prepended class_methods no_commands no_tasks].freeze
  READERS = %w[attr attr_reader attr_accessor cattr_accessor mattr_accessor class_attribute].freeze
  WRITERS = %w[attr_writer attr_accessor cattr_accessor mattr_accessor class_attribute].freeze
  Call = Struct.new(:receiver, :name, :arguments, :block)

  attr_reader :types, :members

  def initialize(tree)
    @types = []
    @members = []
    visit(tree, :top)
  end

  private

  # `owner` is the plain name of what a `def` adds to, :top, or nil where that is not known.
  def visit(node, owner)
    return unless node.is_a?(Array)

    case node[0]
    when :class, :module then open_type(node)
    when :sclass then visit(node[2], receiver(node[1], owner))
    when :def then owner == :top ? @types << node[1][1] : add(owner, node[1][1])
    when :defs then add(receiver(node[1], owner), node[3][1])
    when :alias then add(owner, *literals(node[1]))
    when :undef then remove(owner, literals(node[1]))
    when :assign, :opassign then assign(node, owner)
    when :command, :command_call, :method_add_arg, :method_add_block then macro(call(node), owner)
    when :lambda then visit(node[2], nil)
    else node.each { |child| visit(child, owner) }
    end
  end

  def open_type(node)
    name = constant(node[1])
    @types << name
    inherit(name, node[2]) if node[0] == :class
    visit(node.last, name)
  end

  def assign(node, owner)
    name = constant(node[1])
    return visit(node.last, owner) unless name && maker(node.last)

    @types << name
    inherit(name, node.last)
  end

  def maker(node)
    made = call(node)
    made if made && MAKERS.include?([constant(made.receiver), made.name])
  end

  def inherit(name, parent)
    return unless (made = maker(parent))

    kind = constant(made.receiver)
    inherit(name, made.arguments[0]) if kind == 'Class'
    if %w[Struct Data].include?(kind)
      fields = literals(made.arguments.reject.with_index { |one, at| at.zero? && one[0] == :string_literal })
      add(name, *fields)
      add(name, *fields.map { "#{_1}=" }) if kind == 'Struct'
    end
    visit(made.block, name)
  end

  def macro(sent, around)
    return unless sent

    owner = sent.receiver ? receiver(sent.receiver, around) : around
    names = literals(sent.arguments)
    add(owner, *names) if READERS.include?(sent.name)
    add(owner, *names.map { "#{_1}=" }) if WRITERS.include?(sent.name)
    case sent.name
    when 'alias_method', 'define_method', 'define_singleton_method' then add(owner, *literals(sent.arguments.take(1)))
    when 'def_delegator' then add(owner, *literals(sent.arguments.drop(1).last(1)))
    when 'def_delegators' then add(owner, *literals(sent.arguments.drop(1)))
    when 'delegate' then add(owner, *names) if sent.arguments.flatten.include?('to:')
    when 'undef_method', 'remove_method' then remove(owner, names)
    end
    visit(sent.arguments, around)
    visit(sent.block, OWN_BLOCKS.include?(sent.name) && owner != :top ? owner : nil)
  end

  def call(node)
    sent = case node
           in [:method_add_block, inner, block] then call(inner)&.tap { _1.block = block }
           in [:method_add_arg, inner, given] then call(inner)&.tap { _1.arguments = arguments(given) }
           in [:command, [_, name, _], given] then Call.new(nil, name, arguments(given))
           in [:command_call, on, _, [_, name, _], given] then Call.new(on, name, arguments(given))
           in [:call, on, _, [_, name, _]] then Call.new(on, name, [])
           in [:fcall | :vcall, [_, name, _]] then Call.new(nil, name, [])
           else return
           end
    return sent unless %w[send __send__ public_send].include?(sent&.name) && literals(sent.arguments.take(1)).any?

    Call.new(sent.receiver, literals(sent.arguments)[0], sent.arguments.drop(1), sent.block)
  end

  def arguments(node)
    case node
    in [:arg_paren | :args_add_block, inner, *] then arguments(inner)
    in [:args_add_star, before, star, *after] then [*arguments(before), star, *after]
    in [Array, *] then node
    else []
    end
  end

  def literals(node)
    case node
    in [:symbol_literal | :dyna_symbol | :string_literal | :array, inner] then literals(inner)
    in [:symbol | :string_content, [Symbol, String, _] => token] then [token[1]]
    in [:@tstring_content | :@ident | :@const | :@op | :@kw | :@backtick, text, _] then [text]
    in [Array, *] then node.flat_map { literals(_1) }
    else []
    end
  end

  def constant(node)
    case node
    in [:@const, name, _] then name
    in [:var_ref | :var_field | :const_ref | :top_const_ref | :top_const_field | :const_path_ref | :const_path_field, *]
      constant(node.last)
    else nil
    end
  end

  def receiver(node, owner)
    return owner == :top ? nil : owner if node in [:var_ref, [:@kw, 'self', _]]

    sent = call(node)
    return constant(node) unless sent&.name == 'singleton_class'

    sent.receiver ? receiver(sent.receiver, owner) : owner
  end

  def add(owner, *names)
    names.each { @members << [owner, _1.sub(/\A([!~])@\z/, '\1')] } if owner.is_a?(String)
  end

  def remove(owner, names)
    names.each { @members.delete([owner, _1]) }
  end
end

outlines = JSON.parse($stdin.read).to_h do |path|
  tree = Ripper.sexp(File.read(path, encoding: 'bom|utf-8'))
  [path, tree && Outline.new(tree)]
end
# Methods that are added to a class from outside the corpus belong to no declaration of it.
declared = outlines.values.compact.flat_map(&:types).tally
entries = outlines.compact.flat_map do |path, outline|
  outline.types.compact.map { { path: path, name: _1 } } +
    outline.members.filter_map { |owner, name| { path: path, owner: owner, name: name } if declared[owner] }
end
puts JSON.generate(entries: entries, unreadable: outlines.keys - outlines.compact.keys)
