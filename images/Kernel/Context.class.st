"
One activation of a method or a block: what thisContext answers. My indexed slots hold the arguments, the temporaries
and the operands. The VM knows the order of my variables, and makes a Context only when one is asked for.
"
Class {
	#name : 'Context',
	#superclass : 'Object',
	#type : 'variable',
	#instVars : [ 'sender', 'pc', 'stackp', 'method', 'closure', 'receiver' ],
	#category : 'Kernel'
}

{ #category : 'instance creation' }
Context class >> sender: aContext receiver: anObject method: aMethod arguments: anArray [
	^ (self basicNew: aMethod frameSize) setSender: aContext receiver: anObject method: aMethod arguments: anArray
]

{ #category : 'accessing' }
Context >> sender [
	^ sender
]

{ #category : 'accessing' }
Context >> receiver [
	^ receiver
]

{ #category : 'accessing' }
Context >> method [
	^ method
]

{ #category : 'accessing' }
Context >> closure [
	^ closure
]

{ #category : 'accessing' }
Context >> pc [
	^ pc
]

{ #category : 'accessing' }
Context >> selector [
	^ method selector
]

{ #category : 'accessing' }
Context >> methodClass [
	^ method methodClass
]

{ #category : 'accessing' }
Context >> home [
	"The context of the method in which my code is written."
	^ closure ifNil: [self] ifNotNil: [closure home]
]

{ #category : 'accessing' }
Context >> arguments [
	^ (1 to: method numArgs) collect: [:index | self tempAt: index]
]

{ #category : 'accessing' }
Context >> tempAt: index [
	<primitive: 210>
	^ SubscriptOutOfBounds signalFor: index
]

{ #category : 'accessing' }
Context >> tempAt: index put: anObject [
	<primitive: 211>
	^ SubscriptOutOfBounds signalFor: index
]

{ #category : 'accessing' }
Context >> at: index [
	^ self tempAt: index
]

{ #category : 'accessing' }
Context >> at: index put: anObject [
	^ self tempAt: index put: anObject
]

{ #category : 'accessing' }
Context >> size [
	<primitive: 212>
	^ self primitiveFailed
]

{ #category : 'testing' }
Context >> isContext [
	^ true
]

{ #category : 'testing' }
Context >> isDead [
	^ pc isNil
]

{ #category : 'testing' }
Context >> isBlockContext [
	^ closure notNil
]

{ #category : 'testing' }
Context >> hasSender: aContext [
	^ sender notNil and: [(sender findContextSuchThat: [:each | each == aContext]) notNil]
]

{ #category : 'the stack' }
Context >> findContextSuchThat: aBlock [
	| context |
	context := self.
	[context isNil or: [aBlock value: context]] whileFalse: [context := context sender].
	^ context
]

{ #category : 'the stack' }
Context >> stack [
	^ self stackOfSize: SmallInteger maxVal
]

{ #category : 'the stack' }
Context >> stackOfSize: limit [
	| contexts |
	contexts := OrderedCollection new.
	self findContextSuchThat: [:each | contexts size >= limit or: [contexts add: each. false]].
	^ contexts
]

{ #category : 'the stack' }
Context >> swapSender: aContext [
	| former |
	former := sender.
	sender := aContext.
	^ former
]

{ #category : 'unwinding' }
Context >> return: anObject [
	"Leave me, and all that I have called, with anObject as my answer."
	sender ifNil: [^ self cannotReturn: anObject].
	^ sender resume: anObject
]

{ #category : 'unwinding' }
Context >> resume: anObject [
	"Abandon all that I have called, and go on as if my pending message had answered anObject."
	thisContext unwindTo: self.
	^ anObject
]

{ #category : 'unwinding' }
Context >> resumeEvaluating: aBlock [
	thisContext unwindTo: self.
	^ aBlock value
]

{ #category : 'unwinding' }
Context >> unwindTo: aContext [
	"Make aContext my sender. Each unwind block on the way runs directly above its own context, so it has the handlers
	that were around its ensure:."
	| context |
	[(context := self nextUnwindContextBefore: aContext) isNil] whileFalse: [
		self terminateTo: context.
		context runUnwindBlock.
		self terminateTo: context sender].
	self terminateTo: aContext
]

{ #category : 'unwinding' }
Context >> runUnwindBlock [
	"I am an activation of ensure: or ifCurtailed:."
	(self tempAt: 2) ifNil: [
		self tempAt: 2 put: true.
		(self tempAt: 1) value]
]

{ #category : 'unwinding' }
Context >> nextUnwindContextBefore: aContext [
	<primitive: 195>
	^ self primitiveFailed
]

{ #category : 'unwinding' }
Context >> nearestHandlerContext [
	"Myself, or the nearest of my senders, that is marked with primitive 199."
	<primitive: 197>
	^ self primitiveFailed
]

{ #category : 'unwinding' }
Context >> terminateTo: aContext [
	<primitive: 196>
	^ self primitiveFailed
]

{ #category : 'sent by the VM' }
Context >> aboutToReturn: anObject through: unwindContext [
	| home |
	home := self home.
	(self hasSender: home) ifFalse: [^ self cannotReturn: anObject].
	^ home return: anObject
]

{ #category : 'sent by the VM' }
Context >> cannotReturn: anObject [
	BlockCannotReturn new result: anObject; signal.
	Processor terminateActive
]

{ #category : 'copying' }
Context >> deepCopyUsing: copies [
	^ self
]

{ #category : 'printing' }
Context >> printOn: aStream [
	| class |
	closure ifNotNil: [aStream nextPutAll: '[] in '].
	class := receiver class.
	aStream nextPutAll: class name.
	class == self methodClass ifFalse: [aStream nextPut: $(; print: self methodClass; nextPut: $)].
	aStream nextPutAll: '>>'; nextPutAll: self selector
]

{ #category : 'printing' }
Context >> printStackOn: aStream limit: limit [
	| contexts |
	contexts := self stackOfSize: limit + 1.
	contexts withIndexDo: [:each :index |
		aStream space: 2; nextPutAll: (index > limit ifTrue: ['...'] ifFalse: [each printString]); lf]
]

{ #category : 'private' }
Context >> setSender: aContext receiver: anObject method: aMethod arguments: anArray [
	sender := aContext.
	receiver := anObject.
	method := aMethod.
	pc := aMethod initialPC.
	stackp := 0.
	self stackp: aMethod numTemps.
	1 to: anArray size do: [:index | self tempAt: index put: (anArray at: index)]
]

{ #category : 'private' }
Context >> stackp: height [
	<primitive: 76>
	^ self primitiveFailed
]
