"
What nearly every object can do: compare, copy and print itself, report errors, and be looked into.
"
Class {
	#name : 'Object',
	#superclass : 'ProtoObject',
	#classVars : [ 'Dependents' ],
	#category : 'Kernel'
}

{ #category : 'accessing' }
Object >> at: index [
	<primitive: 60>
	^ self errorAccessing: index
]

{ #category : 'accessing' }
Object >> at: index put: anObject [
	<primitive: 61>
	^ self errorStoring: anObject at: index
]

{ #category : 'accessing' }
Object >> basicAt: index [
	<primitive: 60>
	^ self errorAccessing: index
]

{ #category : 'accessing' }
Object >> basicAt: index put: anObject [
	<primitive: 61>
	^ self errorStoring: anObject at: index
]

{ #category : 'accessing' }
Object >> size [
	<primitive: 62>
	^ 0
]

{ #category : 'accessing' }
Object >> basicSize [
	<primitive: 62>
	^ 0
]

{ #category : 'accessing' }
Object >> yourself [
	^ self
]

{ #category : 'accessing' }
Object >> value [
	^ self
]

{ #category : 'accessing' }
Object >> in: aBlock [
	^ aBlock value: self
]

{ #category : 'accessing' }
Object >> -> anObject [
	^ Association key: self value: anObject
]

{ #category : 'comparing' }
Object >> = anObject [
	^ self == anObject
]

{ #category : 'comparing' }
Object >> ~= anObject [
	^ (self = anObject) == false
]

{ #category : 'comparing' }
Object >> hash [
	"Objects that are = must answer the same number."
	^ self identityHash
]

{ #category : 'copying' }
Object >> copy [
	^ self shallowCopy postCopy
]

{ #category : 'copying' }
Object >> postCopy [
	"Sent to a fresh copy, which may want copies of its parts too."
]

{ #category : 'copying' }
Object >> shallowCopy [
	<primitive: 148>
	^ self primitiveFailed
]

{ #category : 'copying' }
Object >> deepCopy [
	"Copy me and all that I reach, keeping shared parts shared and cycles closed."
	^ self deepCopyUsing: IdentityDictionary new
]

{ #category : 'copying' }
Object >> deepCopyUsing: copies [
	| copy |
	copies at: self ifPresent: [:known | ^ known].
	copy := self shallowCopy.
	(copy == self or: [self class isBits]) ifTrue: [^ copy].
	copies at: self put: copy.
	1 to: self class instSize + self basicSize do: [:index |
		copy instVarAt: index put: ((self instVarAt: index) deepCopyUsing: copies)].
	^ copy postDeepCopy
]

{ #category : 'copying' }
Object >> postDeepCopy [
	"Sent to a deep copy once its parts are copies."
]

{ #category : 'copying' }
Object >> clone [
	^ self shallowCopy
]

{ #category : 'class membership' }
Object >> species [
	"The class of the collections that I answer, and that I may equal."
	^ self class
]

{ #category : 'class membership' }
Object >> isKindOf: aClass [
	^ self class includesBehavior: aClass
]

{ #category : 'class membership' }
Object >> isMemberOf: aClass [
	^ self class == aClass
]

{ #category : 'class membership' }
Object >> respondsTo: aSelector [
	^ self class canUnderstand: aSelector
]

{ #category : 'class membership' }
Object >> className [
	^ self class name asString
]

{ #category : 'testing' }
Object >> isArray [
	^ false
]

{ #category : 'testing' }
Object >> isAssociation [
	^ false
]

{ #category : 'testing' }
Object >> isBehavior [
	^ false
]

{ #category : 'testing' }
Object >> isBlock [
	^ false
]

{ #category : 'testing' }
Object >> isBoolean [
	^ false
]

{ #category : 'testing' }
Object >> isCharacter [
	^ false
]

{ #category : 'testing' }
Object >> isClass [
	^ false
]

{ #category : 'testing' }
Object >> isCollection [
	^ false
]

{ #category : 'testing' }
Object >> isColor [
	^ false
]

{ #category : 'testing' }
Object >> isCompiledMethod [
	^ false
]

{ #category : 'testing' }
Object >> isContext [
	^ false
]

{ #category : 'testing' }
Object >> isDictionary [
	^ false
]

{ #category : 'testing' }
Object >> isFloat [
	^ false
]

{ #category : 'testing' }
Object >> isFraction [
	^ false
]

{ #category : 'testing' }
Object >> isInteger [
	^ false
]

{ #category : 'testing' }
Object >> isInterval [
	^ false
]

{ #category : 'testing' }
Object >> isLiteral [
	"Whether my printString could stand in a literal array."
	^ false
]

{ #category : 'testing' }
Object >> isNumber [
	^ false
]

{ #category : 'testing' }
Object >> isPoint [
	^ false
]

{ #category : 'testing' }
Object >> isRectangle [
	^ false
]

{ #category : 'testing' }
Object >> isStream [
	^ false
]

{ #category : 'testing' }
Object >> isString [
	^ false
]

{ #category : 'testing' }
Object >> isSymbol [
	^ false
]

{ #category : 'testing' }
Object >> isNotNil [
	^ self notNil
]

{ #category : 'control' }
Object >> caseOf: cases [
	^ self caseOf: cases otherwise: [self error: 'no case for ' , self printString]
]

{ #category : 'control' }
Object >> caseOf: cases otherwise: aBlock [
	"Each case is an Association of two blocks."
	cases do: [:case | case key value = self ifTrue: [^ case value value]].
	^ aBlock cull: self
]

{ #category : 'performing' }
Object >> perform: selector [
	<primitive: 83>
	^ self perform: selector withArguments: #()
]

{ #category : 'performing' }
Object >> perform: selector with: first [
	<primitive: 83>
	^ self perform: selector withArguments: {first}
]

{ #category : 'performing' }
Object >> perform: selector with: first with: second [
	<primitive: 83>
	^ self perform: selector withArguments: {first. second}
]

{ #category : 'performing' }
Object >> perform: selector with: first with: second with: third [
	<primitive: 83>
	^ self perform: selector withArguments: {first. second. third}
]

{ #category : 'performing' }
Object >> perform: selector withArguments: arguments [
	<primitive: 84>
	arguments class == Array ifFalse: [^ self perform: selector withArguments: (Array withAll: arguments)].
	^ self error: selector printString , ' does not take ' , arguments size printString , ' arguments'
]

{ #category : 'performing' }
Object >> perform: selector withArguments: arguments inSuperclass: aClass [
	<primitive: 100>
	^ self primitiveFailed
]

{ #category : 'performing' }
Object >> perform: selector with: first with: second with: third with: fourth [
	^ self perform: selector withArguments: {first. second. third. fourth}
]

{ #category : 'reflection' }
Object >> instVarAt: index [
	<primitive: 173>
	^ SubscriptOutOfBounds signalFor: index
]

{ #category : 'reflection' }
Object >> instVarAt: index put: anObject [
	<primitive: 174>
	self isReadOnlyObject ifTrue: [^ self errorReadOnly].
	^ SubscriptOutOfBounds signalFor: index
]

{ #category : 'reflection' }
Object >> instVarNamed: name [
	^ self instVarAt: (self class instVarIndexFor: name)
]

{ #category : 'reflection' }
Object >> instVarNamed: name put: anObject [
	^ self instVarAt: (self class instVarIndexFor: name) put: anObject
]

{ #category : 'reflection' }
Object >> isReadOnlyObject [
	<primitive: 163>
	^ self class isImmediateClass
]

{ #category : 'reflection' }
Object >> setIsReadOnlyObject: aBoolean [
	<primitive: 164>
	^ self primitiveFailed
]

{ #category : 'reflection' }
Object >> beReadOnlyObject [
	self setIsReadOnlyObject: true
]

{ #category : 'reflection' }
Object >> beWritableObject [
	self setIsReadOnlyObject: false
]

{ #category : 'reflection' }
Object >> inspect [
	"Show me and my instance variables on the Transcript."
	Transcript showCr: self printString.
	self class allInstVarNames withIndexDo: [:name :index |
		Transcript tab; show: name; show: ': '; showCr: (self instVarAt: index) printString]
]

{ #category : 'printing' }
Object >> printOn: aStream [
	| name |
	name := self class name.
	aStream nextPutAll: (name first isVowel ifTrue: ['an '] ifFalse: ['a ']); nextPutAll: name
]

{ #category : 'printing' }
Object >> printString [
	| stream |
	stream := WriteStream on: (String new: 16).
	self printOn: stream.
	^ stream contents
]

{ #category : 'printing' }
Object >> printStringLimitedTo: limit [
	"Stops early, so it also serves for an object that contains itself."
	| stream |
	stream := LimitedWriteStream on: (String new: 16).
	stream limit: limit action: [^ (stream contents first: limit) , '...'].
	self printOn: stream.
	^ stream contents
]

{ #category : 'printing' }
Object >> displayString [
	"Like printString, but text is shown without its quotes."
	^ self printString
]

{ #category : 'printing' }
Object >> displayOn: aStream [
	aStream nextPutAll: self displayString
]

{ #category : 'printing' }
Object >> asString [
	^ self printString
]

{ #category : 'printing' }
Object >> printNl [
	Transcript showCr: self printString
]

{ #category : 'printing' }
Object >> displayNl [
	Transcript showCr: self displayString
]

{ #category : 'printing' }
Object >> traceCr [
	self displayNl
]

{ #category : 'printing' }
Object >> storeString [
	^ String streamContents: [:stream | self storeOn: stream]
]

{ #category : 'printing' }
Object >> storeOn: aStream [
	"Write an expression that makes an object like me."
	self isLiteral ifTrue: [^ self printOn: aStream].
	aStream nextPutAll: '((' , self class name , ' basicNew'.
	self class isVariable ifTrue: [aStream nextPutAll: ': '; print: self basicSize].
	aStream nextPut: $).
	1 to: self class instSize + self basicSize do: [:index |
		aStream
			nextPutAll: ' instVarAt: ';
			print: index;
			nextPutAll: ' put: ';
			store: (self instVarAt: index);
			nextPut: $;].
	aStream nextPutAll: ' yourself)'
]

{ #category : 'printing' }
Object >> putOn: aStream [
	"What << writes."
	aStream nextPutAll: self displayString
]

{ #category : 'printing' }
Object >> trace [
	Transcript display: self
]

{ #category : 'printing' }
Object >> traceCr: anObject [
	anObject displayNl
]

{ #category : 'printing' }
Object >> logCr [
	self displayNl
]

{ #category : 'converting' }
Object >> as: aClass [
	^ aClass newFrom: self
]

{ #category : 'converting' }
Object >> asOrderedCollection [
	^ OrderedCollection with: self
]

{ #category : 'converting' }
Object >> adaptToInteger: anInteger andSend: selector [
	^ self adaptToNumber: anInteger andSend: selector
]

{ #category : 'converting' }
Object >> adaptToFraction: aFraction andSend: selector [
	^ self adaptToNumber: aFraction andSend: selector
]

{ #category : 'converting' }
Object >> adaptToFloat: aFloat andSend: selector [
	^ self adaptToNumber: aFloat andSend: selector
]

{ #category : 'converting' }
Object >> adaptToNumber: aNumber andSend: selector [
	"A number was sent selector with me as the argument, and does not know what to do with me."
	^ self error: selector printString , ' needs a number, not ' , self briefString
]

{ #category : 'error handling' }
Object >> error: aString [
	^ Error new signal: aString
]

{ #category : 'error handling' }
Object >> assert: aBlockOrBoolean [
	self assert: aBlockOrBoolean description: 'Assertion failed'
]

{ #category : 'error handling' }
Object >> assert: aBlockOrBoolean description: aString [
	aBlockOrBoolean value ifFalse: [AssertionFailure signal: aString value]
]

{ #category : 'error handling' }
Object >> halt [
	^ Halt signal
]

{ #category : 'error handling' }
Object >> halt: aString [
	^ Halt signal: aString
]

{ #category : 'error handling' }
Object >> notify: aString [
	^ Warning signal: aString
]

{ #category : 'error handling' }
Object >> subclassResponsibility [
	^ SubclassResponsibility signal: self class name , ' should implement ' , thisContext sender selector printString
]

{ #category : 'error handling' }
Object >> shouldNotImplement [
	^ ShouldNotImplement signal: thisContext sender selector printString , ' is not for instances of ' , self class name
]

{ #category : 'error handling' }
Object >> notYetImplemented [
	^ self error: thisContext sender printString , ' is not implemented yet'
]

{ #category : 'error handling' }
Object >> shouldBeImplemented [
	^ self error: thisContext sender printString , ' should be implemented'
]

{ #category : 'error handling' }
Object >> attemptToAssign: anObject withIndex: index [
	^ self errorReadOnly
]

{ #category : 'error handling' }
Object >> deprecated: explanation [
	^ Warning signal: thisContext sender printString , ' is deprecated: ' , explanation
]

{ #category : 'dependents' }
Object >> dependents [
	^ Dependents ifNil: [#()] ifNotNil: [Dependents at: self ifAbsent: [#()]]
]

{ #category : 'dependents' }
Object >> addDependent: anObject [
	Dependents ifNil: [Dependents := IdentityDictionary new].
	(self dependents identityIncludes: anObject)
		ifFalse: [Dependents at: self put: (self dependents copyWith: anObject)].
	^ anObject
]

{ #category : 'dependents' }
Object >> removeDependent: anObject [
	| others |
	others := self dependents reject: [:each | each == anObject].
	others isEmpty ifTrue: [self release] ifFalse: [Dependents at: self put: others].
	^ anObject
]

{ #category : 'dependents' }
Object >> release [
	Dependents ifNotNil: [Dependents removeKey: self ifAbsent: []]
]

{ #category : 'dependents' }
Object >> changed [
	self changed: self
]

{ #category : 'dependents' }
Object >> changed: anAspect [
	self dependents do: [:each | each update: anAspect]
]

{ #category : 'dependents' }
Object >> changed: anAspect with: anObject [
	self dependents do: [:each | each update: anAspect with: anObject]
]

{ #category : 'dependents' }
Object >> update: anAspect [
	"Something that I depend on has changed."
]

{ #category : 'dependents' }
Object >> update: anAspect with: anObject [
	self update: anAspect
]

{ #category : 'private' }
Object >> briefString [
	"For error messages."
	^ self printStringLimitedTo: 80
]

{ #category : 'private' }
Object >> errorAccessing: index [
	index isInteger ifFalse: [^ self error: 'an index must be an integer, not ' , index briefString].
	self class isVariable ifFalse: [^ self error: 'instances of ' , self class name , ' are not indexable'].
	^ SubscriptOutOfBounds signalFor: index
]

{ #category : 'private' }
Object >> errorStoring: anObject at: index [
	(index isInteger and: [index between: 1 and: self basicSize]) ifFalse: [^ self errorAccessing: index].
	self isReadOnlyObject ifTrue: [^ self errorReadOnly].
	^ self error: 'instances of ' , self class name , ' cannot hold ' , anObject briefString
]

{ #category : 'private' }
Object >> errorReadOnly [
	^ ModificationForbidden signal: self briefString , ' is read-only'
]
