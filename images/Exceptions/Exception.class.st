"
Something out of the ordinary, as ANSI Smalltalk describes it.

	[1 / 0] on: ZeroDivide do: [:exception | exception return: 0]

A handler runs on top of the stack that signalled, so nothing is lost until it decides. It may return:, retry,
resume:, or pass me on. Handlers are found by searching the stack for the contexts that primitive 199 marks: those of
on:do:, and those of runHandler:, which tell that a handler is running and that the search must go on below its
on:do:.
"
Class {
	#name : 'Exception',
	#superclass : 'Object',
	#instVars : [ 'messageText', 'tag', 'signalContext', 'resumeContext', 'handlerContext' ],
	#category : 'Exceptions'
}

{ #category : 'signalling' }
Exception class >> signal [
	^ self new signal
]

{ #category : 'signalling' }
Exception class >> signal: aString [
	^ self new signal: aString
]

{ #category : 'selecting' }
Exception class >> , exceptionSelector [
	^ ExceptionSet new , self , exceptionSelector
]

{ #category : 'selecting' }
Exception class >> handles: anException [
	^ anException isKindOf: self
]

{ #category : 'signalling' }
Exception >> signal [
	signalContext := resumeContext := thisContext.
	^ self deliverBelow: signalContext
]

{ #category : 'signalling' }
Exception >> signal: aString [
	messageText := aString.
	^ self signal
]

{ #category : 'signalling' }
Exception >> defaultAction [
	"What happens when there is no handler."
	^ UnhandledError signalFor: self
]

{ #category : 'accessing' }
Exception >> messageText [
	^ messageText ifNil: [self defaultMessageText]
]

{ #category : 'accessing' }
Exception >> messageText: aString [
	messageText := aString
]

{ #category : 'accessing' }
Exception >> defaultMessageText [
	^ self class name asString
]

{ #category : 'accessing' }
Exception >> description [
	| text |
	text := self messageText asString.
	^ text = self class name ifTrue: [text] ifFalse: [self class name , ': ' , text]
]

{ #category : 'accessing' }
Exception >> tag [
	^ tag ifNil: [self messageText]
]

{ #category : 'accessing' }
Exception >> tag: anObject [
	tag := anObject
]

{ #category : 'accessing' }
Exception >> signalerContext [
	"Where I was signalled: the youngest context that is not part of signalling."
	^ signalContext ifNotNil: [
		signalContext findContextSuchThat: [:each | each receiver ~~ self and: [each receiver ~~ self class]]]
]

{ #category : 'accessing' }
Exception >> signaler [
	^ self signalerContext receiver
]

{ #category : 'accessing' }
Exception >> receiver [
	^ self signaler
]

{ #category : 'testing' }
Exception >> isResumable [
	^ true
]

{ #category : 'testing' }
Exception >> isNested [
	"Whether another handler would take me if the present one passed."
	^ (self handlerBelow: handlerContext) notNil
]

{ #category : 'handling' }
Exception >> return [
	^ self return: nil
]

{ #category : 'handling' }
Exception >> return: anObject [
	"Make anObject the value of the on:do:."
	^ (self living: handlerContext) resume: anObject
]

{ #category : 'handling' }
Exception >> retry [
	^ self retryUsing: (self living: handlerContext) receiver
]

{ #category : 'handling' }
Exception >> retryUsing: aBlock [
	^ (self living: handlerContext) resumeEvaluating: aBlock
]

{ #category : 'handling' }
Exception >> resume [
	^ self resume: self defaultResumeValue
]

{ #category : 'handling' }
Exception >> resume: anObject [
	"Make anObject the value of the signal."
	self isResumable ifFalse: [^ self error: self class name , ' cannot be resumed'].
	^ self resumeUnchecked: anObject
]

{ #category : 'handling' }
Exception >> resumeUnchecked: anObject [
	^ (self living: resumeContext) resume: anObject
]

{ #category : 'handling' }
Exception >> defaultResumeValue [
	^ nil
]

{ #category : 'handling' }
Exception >> pass [
	"Leave the decision to the next handler, for good."
	^ self resumeUnchecked: (self deliverBelow: (self living: handlerContext))
]

{ #category : 'handling' }
Exception >> outer [
	"Like pass, but come back here if the next handler resumes."
	| handler resumption answer |
	handler := self living: handlerContext.
	resumption := resumeContext.
	answer := self signalOuter.
	handlerContext := handler.
	resumeContext := resumption.
	^ answer
]

{ #category : 'handling' }
Exception >> resignalAs: anException [
	^ (self living: signalContext) resumeEvaluating: [anException signal]
]

{ #category : 'printing' }
Exception >> printOn: aStream [
	aStream nextPutAll: self description
]

{ #category : 'printing' }
Exception >> printReportOn: aStream [
	aStream nextPutAll: self description; lf.
	self signalerContext ifNotNil: [:context | context printStackOn: aStream limit: 40]
]

{ #category : 'private' }
Exception >> signalOuter [
	resumeContext := thisContext.
	^ self deliverBelow: handlerContext
]

{ #category : 'private' }
Exception >> deliverBelow: aContext [
	^ (self handlerBelow: aContext) ifNil: [self defaultAction] ifNotNil: [:context | self runHandler: context]
]

{ #category : 'private' }
Exception >> handlerBelow: aContext [
	| context |
	context := aContext.
	[(context := context sender) notNil and: [(context := context nearestHandlerContext) notNil]] whileTrue: [
		context receiver isBlock
			ifTrue: [((context tempAt: 1) handles: self) ifTrue: [^ context]]
			ifFalse: [context := context tempAt: 1]].
	^ nil
]

{ #category : 'private' }
Exception >> runHandler: aContext [
	<primitive: 199>
	handlerContext := aContext.
	^ aContext resume: ((aContext tempAt: 2) cull: self)
]

{ #category : 'private' }
Exception >> living: aContext [
	(aContext isNil or: [aContext isDead]) ifTrue: [^ self error: 'this ' , self class name , ' is not being handled'].
	^ aContext
]
