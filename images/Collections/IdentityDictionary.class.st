"
A Dictionary that compares its keys with ==.
"
Class {
	#name : 'IdentityDictionary',
	#superclass : 'Dictionary',
	#category : 'Collections'
}

{ #category : 'private' }
IdentityDictionary >> scanFor: key [
	| index entry |
	index := key identityHash \\ array size + 1.
	[(entry := array at: index) == nil or: [key == entry key]] whileFalse: [index := index \\ array size + 1].
	^ index
]
