"
A table of rows and columns, both counted from 1.
"
Class {
	#name : 'Array2D',
	#superclass : 'Collection',
	#instVars : [ 'rowCount', 'columnCount', 'elements' ],
	#category : 'Collections'
}

{ #category : 'instance creation' }
Array2D class >> new: side [
	^ self rows: side columns: side
]

{ #category : 'instance creation' }
Array2D class >> rows: rowCount columns: columnCount [
	^ self rows: rowCount columns: columnCount element: nil
]

{ #category : 'instance creation' }
Array2D class >> rows: rowCount columns: columnCount element: anObject [
	^ self rows: rowCount columns: columnCount tabulate: [:row :column | anObject]
]

{ #category : 'instance creation' }
Array2D class >> rows: rowCount columns: columnCount tabulate: aBlock [
	| elements |
	elements := (1 to: rowCount)
		gather: [:row | (1 to: columnCount) collect: [:column | aBlock value: row value: column]].
	^ self basicNew setRows: rowCount columns: columnCount elements: elements
]

{ #category : 'accessing' }
Array2D >> rowCount [
	^ rowCount
]

{ #category : 'accessing' }
Array2D >> columnCount [
	^ columnCount
]

{ #category : 'accessing' }
Array2D >> numberOfRows [
	^ rowCount
]

{ #category : 'accessing' }
Array2D >> numberOfColumns [
	^ columnCount
]

{ #category : 'accessing' }
Array2D >> size [
	^ elements size
]

{ #category : 'accessing' }
Array2D >> at: row at: column [
	^ elements at: (self indexAt: row at: column)
]

{ #category : 'accessing' }
Array2D >> at: row at: column put: anObject [
	^ elements at: (self indexAt: row at: column) put: anObject
]

{ #category : 'accessing' }
Array2D >> atRow: row [
	^ (1 to: columnCount) collect: [:column | self at: row at: column]
]

{ #category : 'accessing' }
Array2D >> atColumn: column [
	^ (1 to: rowCount) collect: [:row | self at: row at: column]
]

{ #category : 'accessing' }
Array2D >> transposed [
	^ self class rows: columnCount columns: rowCount tabulate: [:row :column | self at: column at: row]
]

{ #category : 'comparing' }
Array2D >> = anObject [
	^ self species == anObject species and: [rowCount = anObject rowCount and: [elements = anObject asArray]]
]

{ #category : 'comparing' }
Array2D >> hash [
	^ elements hash
]

{ #category : 'enumerating' }
Array2D >> do: aBlock [
	elements do: aBlock
]

{ #category : 'enumerating' }
Array2D >> collect: aBlock [
	^ self class basicNew setRows: rowCount columns: columnCount elements: (elements collect: aBlock)
]

{ #category : 'enumerating' }
Array2D >> select: aBlock [
	^ elements select: aBlock
]

{ #category : 'copying' }
Array2D >> postCopy [
	elements := elements copy
]

{ #category : 'private' }
Array2D >> setRows: rows columns: columns elements: anArray [
	rowCount := rows.
	columnCount := columns.
	elements := anArray
]

{ #category : 'private' }
Array2D >> indexAt: row at: column [
	((row between: 1 and: rowCount) and: [column between: 1 and: columnCount])
		ifFalse: [^ SubscriptOutOfBounds signalFor: row @ column].
	^ (row - 1) * columnCount + column
]
