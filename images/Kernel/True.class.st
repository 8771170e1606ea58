"
The class of true.
"
Class {
	#name : 'True',
	#superclass : 'Boolean',
	#category : 'Kernel'
}

{ #category : 'logic' }
True >> not [
	^ false
]

{ #category : 'logic' }
True >> asBit [
	^ 1
]

{ #category : 'control' }
True >> ifTrue: trueBlock ifFalse: falseBlock [
	^ trueBlock value
]

{ #category : 'printing' }
True >> printOn: aStream [
	aStream nextPutAll: 'true'
]
