"
The least that the VM needs of a class: a superclass, methods, and the format of its instances. A format has the code
for the type of instances above bit 16, and the number of named variables below.
"
Class {
	#name : 'Behavior',
	#superclass : 'Object',
	#instVars : [ 'superclass', 'methodDictionary', 'format' ],
	#category : 'Kernel-Classes'
}

{ #category : 'formats' }
Behavior class >> typeCodes [
	"Spur's code for each of Tonel's types. The first two are one higher when there are named variables."
	^ #((normal 0) (variable 2) (weak 4) (ephemeron 5) (immediate 7) (words 10) (bytes 16) (compiledMethod 24))
]

{ #category : 'formats' }
Behavior class >> formatFor: type size: count [
	| code |
	code := (self typeCodes detect: [:each | each first = type] ifNone: [^ self error: 'no class can be of type ' , type]) last.
	(code <= 2 and: [count > 0]) ifTrue: [code := code + 1].
	^ (code bitShift: 16) + count
]

{ #category : 'initialization' }
Behavior >> initialize [
	"Only a class that was made with new lacks these. Any other gets here through a class-side super initialize."
	methodDictionary ifNil: [self superclass: Object methodDictionary: MethodDictionary new format: Object format]
]

{ #category : 'initialization' }
Behavior >> superclass: aClass methodDictionary: aDictionary format: anInteger [
	superclass := aClass.
	methodDictionary := aDictionary.
	format := anInteger
]

{ #category : 'instance creation' }
Behavior >> new [
	^ self basicNew initialize
]

{ #category : 'instance creation' }
Behavior >> new: size [
	^ (self basicNew: size) initialize
]

{ #category : 'instance creation' }
Behavior >> basicNew [
	<primitive: 70>
	^ self isVariable ifTrue: [self basicNew: 0] ifFalse: [self error: 'cannot make an instance of ' , self name]
]

{ #category : 'instance creation' }
Behavior >> basicNew: size [
	<primitive: 71>
	self isVariable ifFalse: [^ self error: 'instances of ' , self name , ' are not indexable'].
	(size isInteger and: [size >= 0]) ifFalse: [^ self error: size briefString , ' is not a size'].
	(size < (1 bitShift: 28) and: [Smalltalk growMemoryBy: size * 8]) ifTrue: [^ self retryBasicNew: size].
	^ OutOfMemory signal
]

{ #category : 'instance creation' }
Behavior >> adoptInstance: anObject [
	<primitive: 160>
	^ self primitiveFailed
]

{ #category : 'accessing' }
Behavior >> name [
	^ 'a subclass of ' , superclass printString
]

{ #category : 'accessing' }
Behavior >> format [
	^ format
]

{ #category : 'accessing' }
Behavior >> instSize [
	^ format bitAnd: 16rFFFF
]

{ #category : 'accessing' }
Behavior >> instSpec [
	^ (format bitShift: -16) bitAnd: 31
]

{ #category : 'accessing' }
Behavior >> type [
	^ (Behavior typeCodes reversed detect: [:each | each last <= self instSpec]) first
]

{ #category : 'accessing' }
Behavior >> instVarNames [
	^ #()
]

{ #category : 'accessing' }
Behavior >> allInstVarNames [
	^ superclass ifNil: [self instVarNames] ifNotNil: [superclass allInstVarNames , self instVarNames]
]

{ #category : 'accessing' }
Behavior >> instVarIndexFor: name [
	^ self allInstVarNames indexOf: name ifAbsent: [self error: self name , ' has no instance variable named ' , name]
]

{ #category : 'accessing' }
Behavior >> bindingOf: aSymbol [
	"The class or pool variable that my methods mean by this name, or nil."
	^ superclass ifNotNil: [superclass bindingOf: aSymbol]
]

{ #category : 'accessing' }
Behavior >> binding [
	^ nil -> self
]

{ #category : 'accessing' }
Behavior >> identityHash [
	"Spur keeps a class's index in its hash."
	<primitive: 175>
	^ self primitiveFailed
]

{ #category : 'testing' }
Behavior >> isBehavior [
	^ true
]

{ #category : 'testing' }
Behavior >> isMeta [
	^ false
]

{ #category : 'testing' }
Behavior >> isVariable [
	^ self instSpec >= 2 and: [self instSpec ~= 5 and: [self instSpec ~= 7]]
]

{ #category : 'testing' }
Behavior >> isFixed [
	^ self isVariable not
]

{ #category : 'testing' }
Behavior >> isBits [
	^ self instSpec >= 7
]

{ #category : 'testing' }
Behavior >> isPointers [
	^ self isBits not
]

{ #category : 'testing' }
Behavior >> isBytes [
	^ self instSpec >= 16
]

{ #category : 'testing' }
Behavior >> isWords [
	^ self instSpec = 10
]

{ #category : 'testing' }
Behavior >> isWeak [
	^ self instSpec = 4
]

{ #category : 'testing' }
Behavior >> isImmediateClass [
	^ self instSpec = 7
]

{ #category : 'hierarchy' }
Behavior >> superclass [
	^ superclass
]

{ #category : 'hierarchy' }
Behavior >> superclass: aClass [
	superclass := aClass.
	self flushCache
]

{ #category : 'hierarchy' }
Behavior >> setFormat: anInteger [
	format := anInteger
]

{ #category : 'hierarchy' }
Behavior >> subclasses [
	^ #()
]

{ #category : 'hierarchy' }
Behavior >> allSuperclasses [
	^ superclass ifNil: [OrderedCollection new] ifNotNil: [superclass withAllSuperclasses]
]

{ #category : 'hierarchy' }
Behavior >> withAllSuperclasses [
	^ self allSuperclasses addFirst: self; yourself
]

{ #category : 'hierarchy' }
Behavior >> allSubclasses [
	^ self withAllSubclasses removeFirst; yourself
]

{ #category : 'hierarchy' }
Behavior >> withAllSubclasses [
	"Each class comes before its subclasses."
	| classes |
	classes := OrderedCollection with: self.
	self subclasses do: [:each | classes addAll: each withAllSubclasses].
	^ classes
]

{ #category : 'hierarchy' }
Behavior >> allSubclassesDo: aBlock [
	self allSubclasses do: aBlock
]

{ #category : 'hierarchy' }
Behavior >> includesBehavior: aClass [
	| class |
	class := self.
	[class == nil] whileFalse: [
		class == aClass ifTrue: [^ true].
		class := class superclass].
	^ false
]

{ #category : 'hierarchy' }
Behavior >> inheritsFrom: aClass [
	^ self ~~ aClass and: [self includesBehavior: aClass]
]

{ #category : 'hierarchy' }
Behavior >> subclassesDo: aBlock [
	self subclasses do: aBlock
]

{ #category : 'hierarchy' }
Behavior >> withAllSubclassesDo: aBlock [
	self withAllSubclasses do: aBlock
]

{ #category : 'hierarchy' }
Behavior >> allSuperclassesDo: aBlock [
	self allSuperclasses do: aBlock
]

{ #category : 'instances' }
Behavior >> allInstances [
	<primitive: 177>
	^ self primitiveFailed
]

{ #category : 'instances' }
Behavior >> allInstancesDo: aBlock [
	self allInstances do: aBlock
]

{ #category : 'instances' }
Behavior >> allSubInstances [
	^ self withAllSubclasses flatCollect: [:each | each allInstances]
]

{ #category : 'instances' }
Behavior >> instanceCount [
	^ self allInstances size
]

{ #category : 'instances' }
Behavior >> someInstance [
	^ self allInstances at: 1 ifAbsent: [nil]
]

{ #category : 'methods' }
Behavior >> methodDictionary [
	^ methodDictionary
]

{ #category : 'methods' }
Behavior >> methodDict [
	^ methodDictionary
]

{ #category : 'methods' }
Behavior >> selectors [
	^ methodDictionary keys
]

{ #category : 'methods' }
Behavior >> allSelectors [
	^ (self withAllSuperclasses flatCollect: [:each | each selectors]) asSet
]

{ #category : 'methods' }
Behavior >> methods [
	^ methodDictionary values
]

{ #category : 'methods' }
Behavior >> includesSelector: aSymbol [
	^ methodDictionary includesKey: aSymbol
]

{ #category : 'methods' }
Behavior >> canUnderstand: aSymbol [
	^ (self whichClassIncludesSelector: aSymbol) notNil
]

{ #category : 'methods' }
Behavior >> whichClassIncludesSelector: aSymbol [
	(self includesSelector: aSymbol) ifTrue: [^ self].
	^ superclass ifNotNil: [superclass whichClassIncludesSelector: aSymbol]
]

{ #category : 'methods' }
Behavior >> lookupSelector: aSymbol [
	^ (self whichClassIncludesSelector: aSymbol) ifNotNil: [:class | class >> aSymbol]
]

{ #category : 'methods' }
Behavior >> >> aSymbol [
	^ self compiledMethodAt: aSymbol
]

{ #category : 'methods' }
Behavior >> compiledMethodAt: aSymbol [
	^ methodDictionary at: aSymbol ifAbsent: [KeyNotFound signalFor: aSymbol]
]

{ #category : 'methods' }
Behavior >> compiledMethodAt: aSymbol ifAbsent: aBlock [
	^ methodDictionary at: aSymbol ifAbsent: aBlock
]

{ #category : 'methods' }
Behavior >> sourceCodeAt: aSymbol [
	^ (self >> aSymbol) sourceCode
]

{ #category : 'methods' }
Behavior >> addSelector: aSymbol withMethod: aMethod [
	methodDictionary := methodDictionary with: aMethod at: aSymbol.
	aSymbol flushCache
]

{ #category : 'methods' }
Behavior >> removeSelector: aSymbol [
	methodDictionary := methodDictionary without: aSymbol.
	aSymbol flushCache
]

{ #category : 'methods' }
Behavior >> flushCache [
	"Make the VM forget every lookup."
	<primitive: 89>
	^ self primitiveFailed
]

{ #category : 'methods' }
Behavior >> selectorsDo: aBlock [
	self selectors do: aBlock
]

{ #category : 'methods' }
Behavior >> methodsDo: aBlock [
	self methods do: aBlock
]

{ #category : 'compiling' }
Behavior >> compile: source [
	^ self compile: source classified: #'as yet unclassified'
]

{ #category : 'compiling' }
Behavior >> compile: source classified: category [
	"Answer the selector."
	^ ((Compiler on: source) install: self category: category) selector
]

{ #category : 'compiling' }
Behavior >> compile: source classified: category notifying: requestor [
	^ self compile: source classified: category
]

{ #category : 'compiling' }
Behavior >> compileAll [
	"Quietly: a variable that is gone is reported when a method reads it."
	[self methods do: [:each | each isCompiledMethod ifTrue: [self compile: each sourceCode classified: each category]]]
		on: Warning
		do: [:warning | warning resume]
]

{ #category : 'copying' }
Behavior >> shallowCopy [
	^ self
]

{ #category : 'printing' }
Behavior >> printOn: aStream [
	aStream nextPutAll: self name
]

{ #category : 'printing' }
Behavior >> storeOn: aStream [
	self printOn: aStream
]

{ #category : 'private' }
Behavior >> retryBasicNew: size [
	<primitive: 71>
	^ OutOfMemory signal
]
