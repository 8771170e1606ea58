"
An index lies outside a collection.
"
Class {
	#name : 'SubscriptOutOfBounds',
	#superclass : 'Error',
	#instVars : [ 'subscript' ],
	#category : 'Exceptions'
}

{ #category : 'signalling' }
SubscriptOutOfBounds class >> signalFor: index [
	^ self new subscript: index; signal
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> subscript [
	^ subscript
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> subscript: index [
	subscript := index
]

{ #category : 'accessing' }
SubscriptOutOfBounds >> defaultMessageText [
	^ 'index ' , subscript briefString , ' is out of bounds'
]
