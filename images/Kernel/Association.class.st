"
A key and a value: an entry of a Dictionary. Methods reach global and class variables through Associations too.
"
Class {
	#name : 'Association',
	#superclass : 'Magnitude',
	#instVars : [ 'key', 'value' ],
	#category : 'Kernel'
}

{ #category : 'instance creation' }
Association class >> key: aKey value: anObject [
	^ self basicNew key: aKey value: anObject
]

{ #category : 'accessing' }
Association >> key [
	^ key
]

{ #category : 'accessing' }
Association >> key: aKey [
	key := aKey
]

{ #category : 'accessing' }
Association >> value [
	^ value
]

{ #category : 'accessing' }
Association >> value: anObject [
	value := anObject
]

{ #category : 'accessing' }
Association >> key: aKey value: anObject [
	key := aKey.
	value := anObject
]

{ #category : 'accessing' }
Association >> declaredValue [
	"How a method reads a variable that did not exist when the method was compiled."
	^ value ifNil: [(Undeclared includesKey: key) ifTrue: [UndeclaredVariable signal: key , ' is not declared']]
]

{ #category : 'comparing' }
Association >> < anAssociation [
	^ key < anAssociation key
]

{ #category : 'comparing' }
Association >> = anObject [
	^ anObject isAssociation and: [key = anObject key and: [value = anObject value]]
]

{ #category : 'comparing' }
Association >> hash [
	^ key hash
]

{ #category : 'testing' }
Association >> isAssociation [
	^ true
]

{ #category : 'printing' }
Association >> printOn: aStream [
	aStream print: key; nextPutAll: '->'; print: value
]

{ #category : 'printing' }
Association >> storeOn: aStream [
	aStream nextPut: $(; store: key; nextPutAll: ' -> '; store: value; nextPut: $)
]
