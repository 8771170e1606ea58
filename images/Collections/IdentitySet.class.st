"
A Set that compares with ==.
"
Class {
	#name : 'IdentitySet',
	#superclass : 'Set',
	#category : 'Collections'
}

{ #category : 'private' }
IdentitySet >> scanFor: anObject [
	| index entry |
	index := anObject identityHash \\ array size + 1.
	[(entry := array at: index) == nil or: [anObject == entry]] whileFalse: [index := index \\ array size + 1].
	^ index
]
