"
What classes and metaclasses share: named instance variables, and methods sorted into categories.
"
Class {
	#name : 'ClassDescription',
	#superclass : 'Behavior',
	#instVars : [ 'instanceVariables' ],
	#category : 'Kernel-Classes'
}

{ #category : 'accessing' }
ClassDescription >> instVarNames [
	^ instanceVariables ifNil: [#()]
]

{ #category : 'accessing' }
ClassDescription >> instanceVariablesString [
	^ ' ' join: self instVarNames
]

{ #category : 'accessing' }
ClassDescription >> theNonMetaClass [
	^ self instanceSide
]

{ #category : 'accessing' }
ClassDescription >> theMetaClass [
	^ self classSide
]

{ #category : 'accessing' }
ClassDescription >> classSide [
	^ self instanceSide class
]

{ #category : 'accessing' }
ClassDescription >> instanceVariableNames [
	^ self instVarNames
]

{ #category : 'instance variables' }
ClassDescription >> addInstVarName: aString [
	^ self instanceVariableNames: (self instVarNames copyWith: aString)
]

{ #category : 'instance variables' }
ClassDescription >> addInstVarNamed: aString [
	^ self addInstVarName: aString
]

{ #category : 'instance variables' }
ClassDescription >> removeInstVarName: aString [
	self instVarNames indexOf: aString ifAbsent: [^ NotFound signalFor: aString].
	^ self instanceVariableNames: (self instVarNames copyWithout: aString)
]

{ #category : 'instance variables' }
ClassDescription >> removeInstVarNamed: aString [
	^ self removeInstVarName: aString
]

{ #category : 'categories' }
ClassDescription >> categories [
	^ (self methods collect: [:each | each category]) asSet sorted
]

{ #category : 'categories' }
ClassDescription >> selectorsInCategory: aString [
	^ (self selectors select: [:each | (self >> each) category = aString]) sorted
]

{ #category : 'private' }
ClassDescription >> setInstVarNames: anArray [
	instanceVariables := anArray
]
