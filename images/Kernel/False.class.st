"
The class of false.
"
Class {
	#name : 'False',
	#superclass : 'Boolean',
	#category : 'Kernel'
}

{ #category : 'logic' }
False >> not [
	^ true
]

{ #category : 'logic' }
False >> asBit [
	^ 0
]

{ #category : 'control' }
False >> ifTrue: trueBlock ifFalse: falseBlock [
	^ falseBlock value
]

{ #category : 'printing' }
False >> printOn: aStream [
	aStream nextPutAll: 'false'
]
