"
I turn source into methods.

	Compiler evaluate: '3 + 4'.
	Compiler fileIn: aString named: 'Shapes.st'.

Dorado parses the text and generates the bytecodes. Its primitives read my first four variables and answer a recipe:
an Array that holds a selector and arguments, which may be recipes in turn. Following it makes the symbols, finds the
variables and builds the method.
"
Class {
	#name : 'Compiler',
	#superclass : 'Object',
	#instVars : [ 'text', 'name', 'line', 'wideStringClass', 'class', 'workspace', 'undeclared' ],
	#category : 'System'
}

{ #category : 'instance creation' }
Compiler class >> on: aString [
	^ self on: aString named: 'source' line: 1
]

{ #category : 'instance creation' }
Compiler class >> on: aString named: fileName line: anInteger [
	^ self new setText: aString name: fileName line: anInteger
]

{ #category : 'testing' }
Compiler class >> isAvailable [
	"Only Dorado has the primitives."
	^ [self evaluate: 'true'] on: PrimitiveFailed do: [false]
]

{ #category : 'evaluating' }
Compiler class >> evaluate: aString [
	^ Workspace new evaluate: aString
]

{ #category : 'evaluating' }
Compiler class >> evaluate: aString logged: aBoolean [
	^ self evaluate: aString
]

{ #category : 'evaluating' }
Compiler class >> evaluate: aString for: anObject [
	^ (self on: aString) evaluateFor: anObject in: Workspace new
]

{ #category : 'evaluating' }
Compiler class >> evaluate: aString for: anObject logged: aBoolean [
	^ self evaluate: aString for: anObject
]

{ #category : 'evaluating' }
Compiler class >> fileIn: aString named: fileName [
	^ Workspace new fileIn: aString named: fileName
]

{ #category : 'evaluating' }
Compiler >> evaluate: aString [
	^ self class evaluate: aString
]

{ #category : 'evaluating' }
Compiler >> evaluateFor: anObject in: aWorkspace [
	^ anObject withArgs: #() executeMethod: (self compileScriptFor: anObject in: aWorkspace)
]

{ #category : 'compiling' }
Compiler >> compileScriptFor: anObject in: aWorkspace [
	class := anObject class.
	workspace := aWorkspace.
	^ self compileUsing: [:fields :names | self primitiveScript: fields undeclared: names]
]

{ #category : 'compiling' }
Compiler >> compileFor: aClass [
	class := aClass.
	^ self compileUsing: [:fields :names | self primitiveMethod: fields undeclared: names]
]

{ #category : 'compiling' }
Compiler >> install: aClass category: aString [
	| method |
	method := self compileFor: aClass.
	method properties category: aString.
	aClass addSelector: method selector withMethod: method.
	^ method
]

{ #category : 'recipes' }
Compiler >> follow: recipe [
	| operands |
	recipe isArray ifFalse: [^ recipe].
	operands := Array new: recipe size - 1.
	2 to: recipe size do: [:index | operands at: index - 1 put: (self follow: (recipe at: index))].
	^ (recipe at: 1) ifNil: [operands] ifNotNil: [:selector | self perform: selector asSymbol withArguments: operands]
]

{ #category : 'recipes' }
Compiler >> classBinding [
	^ class binding
]

{ #category : 'recipes' }
Compiler >> symbol: aString [
	^ aString asSymbol
]

{ #category : 'recipes' }
Compiler >> numerator: numerator denominator: denominator scale: scale [
	^ scale ifNil: [numerator / denominator] ifNotNil: [(numerator / denominator) asScaledDecimal: scale]
]

{ #category : 'recipes' }
Compiler >> pragma: selector arguments: anArray [
	^ Message selector: selector asSymbol arguments: anArray
]

{ #category : 'recipes' }
Compiler >> block: header literals: literals bytes: bytes [
	^ self make: CompiledBlock header: header literals: literals bytes: bytes
]

{ #category : 'recipes' }
Compiler >> method: header literals: literals bytes: bytes [
	^ self make: CompiledMethod header: header literals: literals bytes: bytes
]

{ #category : 'recipes' }
Compiler >> selector: selector pragmas: pragmas code: method [
	| properties |
	properties := MethodProperties new method: method; selector: selector asSymbol; source: text; pragmas: pragmas.
	method literalAt: method numLiterals - 1 put: properties.
	method literalAt: method numLiterals put: class binding.
	^ method
]

{ #category : 'recipes' }
Compiler >> variable: aString assigned: isAssigned offset: offset [
	| key |
	key := aString asSymbol.
	(class bindingOf: key) ifNotNil: [:binding | ^ binding].
	workspace ifNotNil: [(workspace bindingOf: key) ifNotNil: [:binding | ^ binding]].
	(Smalltalk bindingOf: key) ifNotNil: [:binding | ^ binding].
	(workspace notNil and: [isAssigned]) ifTrue: [
		^ (key first isUppercase ifTrue: [Smalltalk] ifFalse: [workspace variables]) declare: key].
	(key first isUppercase or: [undeclared includes: aString]) ifFalse: [self complainOf: aString at: offset].
	undeclared add: aString.
	^ (Undeclared bindingOf: key) ifNil: [Undeclared add: key -> nil]
]

{ #category : 'recipes' }
Compiler >> error: message reason: reason line: lineNumber column: column incomplete: isIncomplete [
	^ SyntaxError new reason: reason line: lineNumber column: column incomplete: isIncomplete; signal: message
]

{ #category : 'private' }
Compiler >> setText: aString name: fileName line: anInteger [
	text := aString isStream ifTrue: [aString upToEnd] ifFalse: [aString asString].
	name := fileName.
	line := anInteger.
	wideStringClass := WideString
]

{ #category : 'private' }
Compiler >> complainOf: variableName at: offset [
	"A script is refused. A method only earns a warning, since its class may yet be given the variable."
	| recipe |
	recipe := self primitiveComplain: variableName , ' is not declared' at: offset.
	workspace ifNil: [Warning signal: recipe second] ifNotNil: [self follow: recipe]
]

{ #category : 'private' }
Compiler >> compileUsing: aBlock [
	"A class may be mentioned before it is defined. The first pass finds such names, and a second then guards them."
	| method |
	undeclared := OrderedCollection new.
	method := self follow: (aBlock value: class allInstVarNames value: #()).
	undeclared isEmpty ifTrue: [^ method].
	^ self follow: (aBlock value: class allInstVarNames value: undeclared asArray)
]

{ #category : 'private' }
Compiler >> make: codeClass header: header literals: literals bytes: bytes [
	| code offset |
	code := codeClass newMethod: bytes size header: header.
	1 to: literals size do: [:index |
		| literal |
		literal := code literalAt: index put: (literals at: index).
		literal class == CompiledBlock ifTrue: [literal literalAt: literal numLiterals put: code]].
	offset := code initialPC - 1.
	1 to: bytes size do: [:index | code at: offset + index put: (bytes at: index)].
	^ code
]

{ #category : 'private' }
Compiler >> primitiveMethod: fieldNames undeclared: names [
	<primitive: 'primitiveCompileMethod' module: 'DoradoCompiler'>
	^ self errorNoCompiler
]

{ #category : 'private' }
Compiler >> primitiveScript: fieldNames undeclared: names [
	<primitive: 'primitiveCompileScript' module: 'DoradoCompiler'>
	^ self errorNoCompiler
]

{ #category : 'private' }
Compiler >> primitiveComplain: reason at: offset [
	<primitive: 'primitiveComplain' module: 'DoradoCompiler'>
	^ self errorNoCompiler
]

{ #category : 'private' }
Compiler >> errorNoCompiler [
	^ PrimitiveFailed signal: 'this VM has no compiler, or the source is not Unicode text'
]
