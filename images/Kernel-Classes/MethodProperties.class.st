"
What is known of a method besides its code. Each pragma is a Message.
"
Class {
	#name : 'MethodProperties',
	#superclass : 'Object',
	#instVars : [ 'method', 'selector', 'category', 'source', 'pragmas' ],
	#category : 'Kernel-Classes'
}

{ #category : 'accessing' }
MethodProperties >> method [
	^ method
]

{ #category : 'accessing' }
MethodProperties >> method: aMethod [
	method := aMethod
]

{ #category : 'accessing' }
MethodProperties >> selector [
	^ selector
]

{ #category : 'accessing' }
MethodProperties >> selector: aSymbol [
	selector := aSymbol
]

{ #category : 'accessing' }
MethodProperties >> category [
	^ category
]

{ #category : 'accessing' }
MethodProperties >> category: aString [
	category := aString asSymbol
]

{ #category : 'accessing' }
MethodProperties >> source [
	^ source
]

{ #category : 'accessing' }
MethodProperties >> source: aString [
	source := aString
]

{ #category : 'accessing' }
MethodProperties >> pragmas [
	^ pragmas ifNil: [#()]
]

{ #category : 'accessing' }
MethodProperties >> pragmas: anArray [
	pragmas := anArray
]
