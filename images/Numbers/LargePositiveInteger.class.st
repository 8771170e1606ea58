"
The integers above SmallInteger maxVal.
"
Class {
	#name : 'LargePositiveInteger',
	#superclass : 'LargeInteger',
	#type : 'bytes',
	#category : 'Numbers'
}

{ #category : 'testing' }
LargePositiveInteger >> negative [
	^ false
]

{ #category : 'private' }
LargePositiveInteger >> normalize [
	<primitive: 'primNormalizePositive' module: 'LargeIntegers'>
	^ self primitiveFailed
]
