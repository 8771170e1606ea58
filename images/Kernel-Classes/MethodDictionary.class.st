"
A class's methods, laid out as the VM searches them: the selectors are my indexed slots, whose number is a power of
two, and each one's method is at the same index of array. I never grow in place, so that the VM never sees half a
table.
"
Class {
	#name : 'MethodDictionary',
	#superclass : 'Object',
	#type : 'variable',
	#instVars : [ 'tally', 'array' ],
	#category : 'Kernel-Classes'
}

{ #category : 'instance creation' }
MethodDictionary class >> new [
	^ self new: 8
]

{ #category : 'instance creation' }
MethodDictionary class >> new: capacity [
	^ (self basicNew: capacity) initialize
]

{ #category : 'initialization' }
MethodDictionary >> initialize [
	tally := 0.
	array := Array new: self basicSize
]

{ #category : 'accessing' }
MethodDictionary >> size [
	^ tally
]

{ #category : 'accessing' }
MethodDictionary >> at: aSymbol [
	^ self at: aSymbol ifAbsent: [KeyNotFound signalFor: aSymbol]
]

{ #category : 'accessing' }
MethodDictionary >> at: aSymbol ifAbsent: aBlock [
	^ (array at: (self indexFor: aSymbol)) ifNil: [aBlock value]
]

{ #category : 'accessing' }
MethodDictionary >> includesKey: aSymbol [
	^ (array at: (self indexFor: aSymbol)) notNil
]

{ #category : 'accessing' }
MethodDictionary >> keys [
	^ Array streamContents: [:stream | self keysAndValuesDo: [:selector :method | stream nextPut: selector]]
]

{ #category : 'accessing' }
MethodDictionary >> values [
	^ array copyWithout: nil
]

{ #category : 'enumerating' }
MethodDictionary >> do: aBlock [
	self values do: aBlock
]

{ #category : 'enumerating' }
MethodDictionary >> keysAndValuesDo: aBlock [
	array withIndexDo: [:method :index | method ifNotNil: [aBlock value: (self basicAt: index) value: method]]
]

{ #category : 'changing' }
MethodDictionary >> with: aMethod at: aSymbol [
	"Answer myself with the method added, or a successor if I am too full."
	| index |
	tally * 4 >= (self basicSize * 3)
		ifTrue: [^ (self copyWithout: nil capacity: self basicSize * 2) with: aMethod at: aSymbol].
	index := self indexFor: aSymbol.
	(array at: index) ifNil: [tally := tally + 1].
	array at: index put: aMethod.
	self basicAt: index put: aSymbol
]

{ #category : 'changing' }
MethodDictionary >> without: aSymbol [
	^ self copyWithout: aSymbol capacity: self basicSize
]

{ #category : 'private' }
MethodDictionary >> copyWithout: aSymbol capacity: capacity [
	| copy |
	copy := self class new: capacity.
	self keysAndValuesDo: [:selector :method | selector == aSymbol ifFalse: [copy := copy with: method at: selector]].
	^ copy
]

{ #category : 'private' }
MethodDictionary >> indexFor: aSymbol [
	| index selector |
	index := (aSymbol identityHash bitAnd: self basicSize - 1) + 1.
	[(selector := self basicAt: index) == nil or: [selector == aSymbol]]
		whileFalse: [index := index \\ self basicSize + 1].
	^ index
]
