"
The integers below SmallInteger minVal.
"
Class {
	#name : 'LargeNegativeInteger',
	#superclass : 'LargeInteger',
	#type : 'bytes',
	#category : 'Numbers'
}

{ #category : 'testing' }
LargeNegativeInteger >> negative [
	^ true
]

{ #category : 'private' }
LargeNegativeInteger >> normalize [
	<primitive: 'primNormalizeNegative' module: 'LargeIntegers'>
	^ self primitiveFailed
]
