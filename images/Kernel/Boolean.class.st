"
The superclass of True and False. The compiler turns their control messages into jumps when the arguments are literal
blocks; the methods serve all other cases.
"
Class {
	#name : 'Boolean',
	#superclass : 'Object',
	#category : 'Kernel'
}

{ #category : 'instance creation' }
Boolean class >> new [
	^ self shouldNotImplement
]

{ #category : 'logic' }
Boolean >> xor: aBoolean [
	^ (self == aBoolean value) not
]

{ #category : 'logic' }
Boolean >> eqv: aBoolean [
	^ self == aBoolean value
]

{ #category : 'logic' }
Boolean >> ==> aBlock [
	^ self not or: [aBlock value]
]

{ #category : 'logic' }
Boolean >> & aBoolean [
	^ self ifTrue: [aBoolean] ifFalse: [false]
]

{ #category : 'logic' }
Boolean >> | aBoolean [
	^ self ifTrue: [true] ifFalse: [aBoolean]
]

{ #category : 'control' }
Boolean >> and: aBlock [
	^ self ifTrue: [aBlock value] ifFalse: [false]
]

{ #category : 'control' }
Boolean >> or: aBlock [
	^ self ifTrue: [true] ifFalse: [aBlock value]
]

{ #category : 'control' }
Boolean >> ifTrue: aBlock [
	^ self ifTrue: aBlock ifFalse: nil
]

{ #category : 'control' }
Boolean >> ifFalse: aBlock [
	^ self ifTrue: nil ifFalse: aBlock
]

{ #category : 'control' }
Boolean >> ifFalse: falseBlock ifTrue: trueBlock [
	^ self ifTrue: trueBlock ifFalse: falseBlock
]

{ #category : 'control' }
Boolean >> and: firstBlock and: secondBlock [
	^ (self and: firstBlock) and: secondBlock
]

{ #category : 'control' }
Boolean >> or: firstBlock or: secondBlock [
	^ (self or: firstBlock) or: secondBlock
]

{ #category : 'testing' }
Boolean >> isBoolean [
	^ true
]

{ #category : 'testing' }
Boolean >> isLiteral [
	^ true
]

{ #category : 'copying' }
Boolean >> shallowCopy [
	^ self
]
