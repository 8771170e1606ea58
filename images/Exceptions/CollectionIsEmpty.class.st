"
An element was asked of a collection that has none.
"
Class {
	#name : 'CollectionIsEmpty',
	#superclass : 'Error',
	#category : 'Exceptions'
}

{ #category : 'accessing' }
CollectionIsEmpty >> defaultMessageText [
	^ 'this collection is empty'
]
