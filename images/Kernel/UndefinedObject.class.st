"
My one instance, nil, is the value of every variable that has not been given another.
"
Class {
	#name : 'UndefinedObject',
	#superclass : 'Object',
	#category : 'Kernel'
}

{ #category : 'instance creation' }
UndefinedObject class >> new [
	^ self shouldNotImplement
]

{ #category : 'testing' }
UndefinedObject >> isNil [
	^ true
]

{ #category : 'testing' }
UndefinedObject >> notNil [
	^ false
]

{ #category : 'testing' }
UndefinedObject >> ifNil: aBlock [
	^ aBlock value
]

{ #category : 'testing' }
UndefinedObject >> ifNotNil: aBlock [
	^ nil
]

{ #category : 'testing' }
UndefinedObject >> ifNil: nilBlock ifNotNil: aBlock [
	^ nilBlock value
]

{ #category : 'testing' }
UndefinedObject >> ifNotNil: aBlock ifNil: nilBlock [
	^ nilBlock value
]

{ #category : 'testing' }
UndefinedObject >> isEmptyOrNil [
	^ true
]

{ #category : 'testing' }
UndefinedObject >> isLiteral [
	^ true
]

{ #category : 'copying' }
UndefinedObject >> shallowCopy [
	^ self
]

{ #category : 'printing' }
UndefinedObject >> printOn: aStream [
	aStream nextPutAll: 'nil'
]

{ #category : 'exceptions' }
UndefinedObject >> handles: anException [
	^ false
]

{ #category : 'subclass creation' }
UndefinedObject >> subclass: name instanceVariableNames: variables classVariableNames: classVariables poolDictionaries: pools category: category [
	^ ClassBuilder new
		name: name; superclass: nil; variables: variables; classVariables: classVariables; pools: pools; category: category;
		build
]
