"
I define a class, or change one that exists.

A changed class keeps its identity. Its methods, and those of its subclasses, are compiled again, and each instance is
replaced by one in the new layout that keeps the variables whose names have not changed. Everything is checked before
anything is touched.
"
Class {
	#name : 'ClassBuilder',
	#superclass : 'Object',
	#instVars : [ 'name', 'superclass', 'type', 'variables', 'metaVariables', 'classVariables', 'pools', 'category' ],
	#category : 'Kernel-Classes'
}

{ #category : 'instance creation' }
ClassBuilder class >> from: aClass [
	^ self new
		name: aClass name; superclass: aClass superclass; type: aClass type; variables: aClass instVarNames;
		classVariables: aClass classVarNames; pools: aClass sharedPoolNames; category: aClass category
]

{ #category : 'printing' }
ClassBuilder class >> keywordFor: type [
	type = #variable ifTrue: [^ #variableSubclass:].
	type = #bytes ifTrue: [^ #variableByteSubclass:].
	type = #words ifTrue: [^ #variableWordSubclass:].
	^ type = #weak ifTrue: [#weakSubclass:] ifFalse: [#subclass:]
]

{ #category : 'initialization' }
ClassBuilder >> initialize [
	type := #normal.
	variables := classVariables := pools := #().
	category := #Unclassified
]

{ #category : 'accessing' }
ClassBuilder >> name: aString [
	name := aString asSymbol
]

{ #category : 'accessing' }
ClassBuilder >> superclass: aClass [
	superclass := aClass
]

{ #category : 'accessing' }
ClassBuilder >> type: aString [
	type := aString asSymbol
]

{ #category : 'accessing' }
ClassBuilder >> variables: names [
	variables := self namesFrom: names
]

{ #category : 'accessing' }
ClassBuilder >> metaVariables: names [
	metaVariables := self namesFrom: names
]

{ #category : 'accessing' }
ClassBuilder >> classVariables: names [
	classVariables := (self namesFrom: names) collect: [:each | each asSymbol]
]

{ #category : 'accessing' }
ClassBuilder >> pools: names [
	pools := (self namesFrom: names) collect: [:each | each asSymbol]
]

{ #category : 'accessing' }
ClassBuilder >> category: aString [
	category := aString asSymbol
]

{ #category : 'building' }
ClassBuilder >> build [
	| existing class |
	existing := Smalltalk at: name ifAbsent: [nil].
	metaVariables ifNil: [metaVariables := existing isClass ifTrue: [existing class instVarNames] ifFalse: [#()]].
	(type = #normal and: [superclass notNil]) ifTrue: [type := superclass type].
	self check: existing.
	class := existing ifNil: [self create] ifNotNil: [self change: existing].
	^ class category: category
]

{ #category : 'private' }
ClassBuilder >> namesFrom: names [
	^ (names isString ifTrue: [names substrings] ifFalse: [names asArray]) collect: [:each | each asString]
]

{ #category : 'private' }
ClassBuilder >> metaSuperclass [
	^ superclass ifNil: [Class] ifNotNil: [superclass class]
]

{ #category : 'private' }
ClassBuilder >> allVariables [
	^ superclass ifNil: [variables] ifNotNil: [superclass allInstVarNames , variables]
]

{ #category : 'private' }
ClassBuilder >> allMetaVariables [
	^ self metaSuperclass allInstVarNames , metaVariables
]

{ #category : 'private' }
ClassBuilder >> check: existing [
	| heirs |
	(name isIdentifier and: [name first isUppercase]) ifFalse: [self error: name printString , ' cannot name a class'].
	(existing isNil or: [existing isClass]) ifFalse: [self error: name , ' exists and is not a class'].
	(existing notNil and: [superclass notNil and: [superclass includesBehavior: existing]])
		ifTrue: [self error: name , ' cannot inherit from itself'].
	(superclass notNil and: [superclass isVariable and: [superclass isBits and: [superclass type ~= type]]])
		ifTrue: [self error: 'a subclass of ' , superclass name , ' must be of type ' , superclass type].
	pools do: [:each | Smalltalk at: each ifAbsent: [self error: 'there is no pool named ' , each]].
	self checkNames: classVariables.
	self checkNames: self allVariables type: type.
	self checkNames: self allMetaVariables.
	heirs := existing ifNil: [#()] ifNotNil: [existing allSubclasses].
	heirs do: [:each |
		self checkNames: self allVariables , (each allInstVarNames allButFirst: existing instSize) type: each type.
		self checkNames: self allMetaVariables , (each class allInstVarNames allButFirst: existing class instSize)].
	existing ifNotNil: [self checkKnownToVM: existing]
]

{ #category : 'private' }
ClassBuilder >> checkKnownToVM: aClass [
	(aClass allInstVarNames = self allVariables and: [aClass type = type]) ifTrue: [^ self].
	{Class. Metaclass. Context. FullBlockClosure. MethodDictionary. Array. Message. Point. Association. Process. Semaphore}
		do: [:each | (each includesBehavior: aClass) ifTrue: [self error: 'the VM depends on the layout of ' , each name]]
]

{ #category : 'private' }
ClassBuilder >> checkNames: names type: aSymbol [
	self checkNames: names.
	(names notEmpty and: [(Behavior formatFor: aSymbol size: 0) >= (Behavior formatFor: #immediate size: 0)])
		ifTrue: [self error: 'a class of type ' , aSymbol , ' cannot have instance variables']
]

{ #category : 'private' }
ClassBuilder >> checkNames: names [
	names withIndexDo: [:each :index |
		(each isIdentifier and: [(#(#self #super #thisContext #nil #true #false) includes: each) not])
			ifFalse: [self error: each printString , ' cannot name a variable'].
		(names indexOf: each) = index ifFalse: [self error: each , ' is defined twice in ' , name]]
]

{ #category : 'private' }
ClassBuilder >> create [
	| metaclass class |
	metaclass := Metaclass basicNew.
	metaclass
		superclass: self metaSuperclass
		methodDictionary: MethodDictionary new
		format: (Behavior formatFor: #normal size: self allMetaVariables size).
	class := metaclass basicNew.
	metaclass setSoleInstance: class.
	class
		superclass: superclass
		methodDictionary: MethodDictionary new
		format: (Behavior formatFor: type size: self allVariables size).
	class setName: name.
	self describe: class.
	superclass ifNotNil: [superclass addSubclass: class].
	^ Smalltalk at: name put: class
]

{ #category : 'private' }
ClassBuilder >> describe: aClass [
	aClass setInstVarNames: variables; setSharedPoolNames: pools.
	aClass class setInstVarNames: metaVariables.
	(aClass classVarNames difference: classVariables) do: [:each | aClass classPool removeKey: each].
	classVariables do: [:each | aClass addClassVarName: each]
]

{ #category : 'private' }
ClassBuilder >> change: aClass [
	| family layouts oldType isRescoped |
	family := aClass withAllSubclasses , aClass class withAllSubclasses.
	layouts := family collect: [:each | each allInstVarNames].
	oldType := aClass type.
	isRescoped := aClass classVarNames ~= classVariables sorted
		or: [aClass sharedPoolNames ~= pools or: [aClass superclass ~~ superclass]].
	self describe: aClass; reparent: aClass.
	family with: layouts do: [:each :oldNames |
		| newType |
		newType := (each isMeta not and: [each type = oldType]) ifTrue: [type] ifFalse: [each type].
		(each allInstVarNames = oldNames and: [each type = newType])
			ifTrue: [isRescoped ifTrue: [each compileAll]]
			ifFalse: [self reshape: each type: newType from: oldNames]].
	^ Smalltalk at: name
]

{ #category : 'private' }
ClassBuilder >> reparent: aClass [
	aClass superclass == superclass ifTrue: [^ self].
	aClass superclass ifNotNil: [:former | former removeSubclass: aClass].
	superclass ifNotNil: [superclass addSubclass: aClass].
	aClass superclass: superclass.
	aClass class superclass: self metaSuperclass
]

{ #category : 'private' }
ClassBuilder >> reshape: aBehavior type: newType from: oldNames [
	| instances sources sizes successors |
	instances := aBehavior isMeta ifTrue: [{aBehavior soleInstance}] ifFalse: [aBehavior allInstances].
	sources := aBehavior allInstVarNames collect: [:each | oldNames indexOf: each].
	sizes := instances collect: [:each | aBehavior type = newType ifTrue: [each basicSize] ifFalse: [0]].
	aBehavior setFormat: (Behavior formatFor: newType size: sources size).
	successors := instances with: sizes collect: [:old :count |
		| new |
		new := count > 0 ifTrue: [aBehavior basicNew: count] ifFalse: [aBehavior basicNew].
		sources withIndexDo: [:source :index | source > 0 ifTrue: [new instVarAt: index put: (old instVarAt: source)]].
		1 to: count do: [:index | new instVarAt: sources size + index put: (old instVarAt: oldNames size + index)].
		new].
	aBehavior compileAll.
	instances isEmpty ifFalse: [instances elementsForwardIdentityTo: successors]
]
