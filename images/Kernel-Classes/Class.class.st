"
A class with a name, a comment and class variables. Sending one of the subclass: messages again, for a class that
exists, reshapes it and its instances.
"
Class {
	#name : 'Class',
	#superclass : 'ClassDescription',
	#instVars : [ 'comment', 'subclasses', 'name', 'classPool', 'category', 'sharedPools' ],
	#category : 'Kernel-Classes'
}

{ #category : 'accessing' }
Class >> name [
	^ name ifNil: [super name]
]

{ #category : 'accessing' }
Class >> instanceSide [
	^ self
]

{ #category : 'accessing' }
Class >> comment [
	^ comment ifNil: ['']
]

{ #category : 'accessing' }
Class >> comment: aString [
	comment := aString
]

{ #category : 'accessing' }
Class >> category [
	^ category
]

{ #category : 'accessing' }
Class >> category: aString [
	category := aString asSymbol
]

{ #category : 'accessing' }
Class >> subclasses [
	^ subclasses ifNil: [#()]
]

{ #category : 'accessing' }
Class >> binding [
	^ (Smalltalk at: self name ifAbsent: [nil]) == self ifTrue: [Smalltalk associationAt: name] ifFalse: [super binding]
]

{ #category : 'accessing' }
Class >> definition [
	^ String streamContents: [:stream |
		stream
			print: superclass; space; nextPutAll: (ClassBuilder keywordFor: self type); space; print: name;
			lf; tab; nextPutAll: 'instanceVariableNames: '; print: self instanceVariablesString;
			lf; tab; nextPutAll: 'classVariableNames: '; print: (' ' join: self classVarNames);
			lf; tab; nextPutAll: 'poolDictionaries: '; print: (' ' join: self sharedPoolNames);
			lf; tab; nextPutAll: 'category: '; print: category asString]
]

{ #category : 'testing' }
Class >> isClass [
	^ true
]

{ #category : 'class variables' }
Class >> classPool [
	^ classPool ifNil: [classPool := IdentityDictionary new]
]

{ #category : 'class variables' }
Class >> classVarNames [
	^ self classPool keys sorted
]

{ #category : 'class variables' }
Class >> classVarNamed: aString [
	^ self classPool at: aString asSymbol
]

{ #category : 'class variables' }
Class >> classVarNamed: aString put: anObject [
	(self classPool associationAt: aString asSymbol) value: anObject
]

{ #category : 'class variables' }
Class >> addClassVarName: aString [
	self classPool declare: aString asSymbol
]

{ #category : 'class variables' }
Class >> addClassVarNamed: aString [
	self addClassVarName: aString
]

{ #category : 'class variables' }
Class >> sharedPoolNames [
	^ sharedPools ifNil: [#()]
]

{ #category : 'class variables' }
Class >> bindingOf: aSymbol [
	classPool ifNotNil: [(classPool bindingOf: aSymbol) ifNotNil: [:binding | ^ binding]].
	self sharedPoolNames do: [:each | ((Smalltalk at: each) bindingOf: aSymbol) ifNotNil: [:binding | ^ binding]].
	^ super bindingOf: aSymbol
]

{ #category : 'class variables' }
Class >> classVariableNames [
	^ self classVarNames
]

{ #category : 'instance variables' }
Class >> instanceVariableNames: names [
	^ (ClassBuilder from: self) variables: names; build
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol [
	^ self subclass: aSymbol instanceVariableNames: ''
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol instanceVariableNames: variables [
	^ self subclass: aSymbol instanceVariableNames: variables classVariableNames: '' category: 'Unclassified'
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables [
	^ self subclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables category: 'Unclassified'
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables category: aString [
	^ self
		subclass: aSymbol
		instanceVariableNames: variables
		classVariableNames: classVariables
		poolDictionaries: ''
		category: aString
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables package: aString [
	^ self
		subclass: aSymbol
		instanceVariableNames: variables
		classVariableNames: classVariables
		poolDictionaries: ''
		category: aString
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables poolDictionaries: pools package: aString [
	^ self
		subclass: aSymbol
		instanceVariableNames: variables
		classVariableNames: classVariables
		poolDictionaries: pools
		category: aString
]

{ #category : 'subclass creation' }
Class >> subclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables poolDictionaries: pools category: aString [
	^ self
		define: aSymbol
		type: self type
		variables: variables
		classVariables: classVariables
		pools: pools
		category: aString
]

{ #category : 'subclass creation' }
Class >> variableSubclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables package: aString [
	^ self
		variableSubclass: aSymbol
		instanceVariableNames: variables
		classVariableNames: classVariables
		poolDictionaries: ''
		category: aString
]

{ #category : 'subclass creation' }
Class >> variableSubclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables poolDictionaries: pools category: aString [
	^ self
		define: aSymbol
		type: #variable
		variables: variables
		classVariables: classVariables
		pools: pools
		category: aString
]

{ #category : 'subclass creation' }
Class >> variableByteSubclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables package: aString [
	^ self
		variableByteSubclass: aSymbol
		instanceVariableNames: variables
		classVariableNames: classVariables
		poolDictionaries: ''
		category: aString
]

{ #category : 'subclass creation' }
Class >> variableByteSubclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables poolDictionaries: pools category: aString [
	^ self
		define: aSymbol
		type: #bytes
		variables: variables
		classVariables: classVariables
		pools: pools
		category: aString
]

{ #category : 'subclass creation' }
Class >> variableWordSubclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables package: aString [
	^ self
		variableWordSubclass: aSymbol
		instanceVariableNames: variables
		classVariableNames: classVariables
		poolDictionaries: ''
		category: aString
]

{ #category : 'subclass creation' }
Class >> variableWordSubclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables poolDictionaries: pools category: aString [
	^ self
		define: aSymbol
		type: #words
		variables: variables
		classVariables: classVariables
		pools: pools
		category: aString
]

{ #category : 'subclass creation' }
Class >> weakSubclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables package: aString [
	^ self
		weakSubclass: aSymbol
		instanceVariableNames: variables
		classVariableNames: classVariables
		poolDictionaries: ''
		category: aString
]

{ #category : 'subclass creation' }
Class >> weakSubclass: aSymbol instanceVariableNames: variables classVariableNames: classVariables poolDictionaries: pools category: aString [
	^ self define: aSymbol type: #weak variables: variables classVariables: classVariables pools: pools category: aString
]

{ #category : 'renaming and removing' }
Class >> rename: aString [
	| binding |
	(Smalltalk includesKey: aString asSymbol) ifTrue: [^ self error: aString , ' exists already'].
	binding := self binding.
	Smalltalk removeKey: name ifAbsent: [].
	name := aString asSymbol.
	Smalltalk add: (binding key: name)
]

{ #category : 'renaming and removing' }
Class >> removeFromSystem [
	self subclasses do: [:each | each removeFromSystem].
	superclass ifNotNil: [superclass removeSubclass: self].
	Smalltalk removeKey: name ifAbsent: []
]

{ #category : 'private' }
Class >> define: aSymbol type: type variables: variables classVariables: classVariables pools: pools category: aString [
	^ ClassBuilder new
		name: aSymbol; superclass: self; type: type; variables: variables; classVariables: classVariables; pools: pools;
		category: aString;
		build
]

{ #category : 'private' }
Class >> addSubclass: aClass [
	subclasses := self subclasses copyWith: aClass
]

{ #category : 'private' }
Class >> removeSubclass: aClass [
	subclasses := self subclasses copyWithout: aClass
]

{ #category : 'private' }
Class >> setName: aSymbol [
	name := aSymbol
]

{ #category : 'private' }
Class >> setSharedPoolNames: anArray [
	sharedPools := anArray
]
