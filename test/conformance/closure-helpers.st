answerTo: source
	"These methods are for images that have closures and exceptions. They take the place of any in helpers.st."
	^self show: (self try: [Compiler evaluate: source])
!
try: aBlock
	"Answer the block's value, or the class of the error that it raises."
	^aBlock on: Error do: [:error | error return: error class]
!
primitive: which on: receiver with: arguments
	"Answer a primitive's result, or the symbol that the image has for its failure. It is named by a number or a string."
	| pattern method |
	pattern := 'run'.
	1 to: arguments size do: [:index | pattern := pattern, (index = 1 ifTrue: [': a'] ifFalse: [' with: a']), index printString].
	method := self compile: pattern, ' <primitive: ', which asString, ' error: reason> ^reason ifNil: [#failed]' in: Object.
	^receiver withArgs: arguments executeMethod: method
!
format: code fields: names methods: sources
	"A class with one of Spur's formats for which the image has no word."
	| class |
	class := self fields: names methods: sources.
	class instVarAt: 3 put: (code bitShift: 16) + class instSize.
	^class
!
suspended: aBlock
	"Answer a process that has run the block until it suspended itself."
	^self start: aBlock at: 1
!
context: selector in: aProcess
	^aProcess suspendedContext findContextSuchThat: [:each | each closure isNil and: [each method selector == selector]]
