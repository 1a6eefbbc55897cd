// What some core methods do with the names, blocks and elements that pass through them, for the compiler's model
// (src/model/flows). A method that is not here is assumed to do anything with them, which costs only bytes. One that
// takes a method's name, defines methods or mixes modules in must be here. An alias needs no entry of its own.
// The build checks these against the runtime, and no program carries them.

export const flows = {
  // Calls by name.
  send: "BasicObject#__send__ Kernel#send",
  publicSend: "Kernel#public_send",
  boundMethod: "Kernel#method Kernel#public_method Kernel#singleton_method",
  unboundMethod: "Module#instance_method Module#public_instance_method",
  unbind: "Method#unbind",
  enumerate: "Kernel#to_enum Enumerator::Lazy#to_enum",
  symbolToProc: "Symbol#to_proc",
  fold: "Enumerable#inject",

  // Questions that need a method to exist, but not to work.
  responds: "Kernel#respond_to?",
  defines: `Module#method_defined? Module#public_method_defined? Module#protected_method_defined?
    Module#private_method_defined? Module#ruby2_keywords main.ruby2_keywords`,
  listsOwn: `Kernel#methods Kernel#public_methods Kernel#protected_methods Kernel#private_methods
    Kernel#singleton_methods`,
  listsInstances: `Module#instance_methods Module#public_instance_methods Module#protected_instance_methods
    Module#private_instance_methods Module#undefined_instance_methods`,

  // Changes to modules.
  defineMethod: "Module#define_method main.define_method",
  defineSingletonMethod: "Kernel#define_singleton_method",
  alias: "Module#alias_method",
  remove: "Module#remove_method Module#undef_method",
  reader: "Module#attr_reader",
  writer: "Module#attr_writer",
  accessor: "Module#attr_accessor",
  attribute: "Module#attr",
  public: "Module#public main.public",
  protected: "Module#protected",
  private: "Module#private main.private",
  publicClassMethod: "Module#public_class_method",
  privateClassMethod: "Module#private_class_method",
  moduleFunction: "Module#module_function",
  include: "Module#include main.include",
  prepend: "Module#prepend Refinement#import_methods",
  extend: "Kernel#extend",
  mixInto: "Module#append_features Module#prepend_features",
  extendObject: "Module#extend_object",

  // Objects and their classes.
  instantiate: "Class#new",
  record: "Struct.new Data.define",
  allocate: "Class#allocate",
  classOf: "Kernel#class",
  singletonClass: "Kernel#singleton_class",
  isA: "Kernel#is_a?",
  hasInstance: "Module#===",
  isNil: "Kernel#nil? NilClass#nil?",
  not: "BasicObject#!",
  itself: "Kernel#itself Proc#to_proc Proc#ruby2_keywords",
  freeze: "Kernel#freeze",
  duplicate: "Kernel#dup Kernel#clone String#+@ String#-@",
  tap: "Kernel#tap",
  then: "Kernel#then",

  // Variables and constants by name.
  getField: `Kernel#instance_variable_get Kernel#remove_instance_variable Module#class_variable_get
    Module#remove_class_variable`,
  setField: "Kernel#instance_variable_set Module#class_variable_set",
  getConstant: "Module#const_get Module#remove_const",
  setConstant: "Module#const_set",
  namesConstant: `Module#const_defined? Module#private_constant Module#public_constant Module#deprecate_constant
    Module#const_source_location`,
  autoload: "Module#autoload Kernel#autoload",

  // Blocks.
  makeProc: "Kernel#proc Proc.new",
  makeLambda: "Kernel#lambda",
  keepsAsProc: "Hash#default_proc=",
  compose: "Proc#>> Proc#<< Method#>> Method#<<",
  callProc: "Proc#call",
  procBinding: "Proc#binding",
  bindingReceiver: "Binding#receiver",
  evaluateUnder: "BasicObject#instance_eval Module#class_eval",
  executeUnder: "BasicObject#instance_exec Module#class_exec",
  yieldsIntegers: "Integer#times Integer#upto Integer#downto",
  repeats: "Kernel#loop",

  // Names that are made from names.
  toSymbol: "Symbol#to_sym String#to_sym",
  toText: "Symbol#to_s Symbol#name String#to_s",
  changesText: `String#+ String#upcase String#downcase String#capitalize String#chomp String#delete_prefix
    String#delete_suffix String#split Symbol#upcase Symbol#downcase Symbol#capitalize`,

  // Arrays and Hashes.
  each: "Array#each Array#reverse_each Hash#each",
  eachKey: "Hash#each_key",
  eachValue: "Hash#each_value",
  eachWithIndex: "Enumerable#each_with_index",
  eachWithObject: "Enumerable#each_with_object",
  map: "Array#map Enumerable#map Enumerable#filter_map",
  filter: `Array#select Array#reject Array#uniq Array#take_while Array#drop_while Enumerable#sort_by Hash#select
    Hash#reject`,
  find: "Enumerable#find",
  tests: "Array#any? Array#all? Array#none? Array#count Array#sum Enumerable#count Enumerable#all? Hash#any?",
  reorder: "Array#sort Array#reverse Array#compact Array#take Array#drop Array#rotate Array#shuffle Array#-",
  element: "Array#[] Array#at Array#first Array#last Array#sample Array#min Array#max",
  takeElement: "Array#pop Array#shift",
  add: "Array#<< Array#push Array#unshift",
  join: "Array#+ Array#| Hash#merge",
  lookUp: "Hash#[] Hash#delete",
  fetch: "Hash#fetch Array#fetch",
  store: "Hash#[]=",
  keys: "Hash#keys",
  values: "Hash#values",
  toArray: "Kernel#Array",

  /** Neither changes nor keeps its receiver or its arguments, and gives none of them back. */
  reads: `Array#size Array#empty? Array#include? Array#== Array#join Array#inspect Hash#size Hash#empty? Hash#key?
    Hash#== Hash#inspect String#== String#size String#empty? String#start_with? String#end_with? String#include?
    String#match? String#inspect BasicObject#== BasicObject#!= BasicObject#equal? Kernel#=== Kernel#frozen?
    Kernel#instance_of? Module#name Module#to_s Module#< Module#<= Proc#arity Proc#lambda? Regexp#===
    Regexp#match?`,

  /** Given Integers it gives an Integer, and given Floats too, one or the other. */
  arithmetic: `Integer#+ Integer#- Integer#* Integer#/ Integer#% Integer#div Integer#-@ Integer#abs Integer#& Integer#|
    Integer#^ Integer#<< Integer#>> Integer#floor Integer#ceil Integer#round Float#+ Float#- Float#* Float#/ Float#%
    Float#floor Float#ceil Float#round`,
};

export type Flow = keyof typeof flows;
