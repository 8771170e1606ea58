"
The compiler refused some source. My messageText has the file, line, column and reason, then that line, then a caret.
"
Class {
	#name : 'SyntaxError',
	#superclass : 'Error',
	#instVars : [ 'reason', 'line', 'column', 'isIncomplete' ],
	#category : 'Exceptions'
}

{ #category : 'accessing' }
SyntaxError >> reason [
	^ reason
]

{ #category : 'accessing' }
SyntaxError >> line [
	^ line
]

{ #category : 'accessing' }
SyntaxError >> column [
	^ column
]

{ #category : 'accessing' }
SyntaxError >> reason: aString line: lineNumber column: columnNumber incomplete: aBoolean [
	reason := aString.
	line := lineNumber.
	column := columnNumber.
	isIncomplete := aBoolean
]

{ #category : 'testing' }
SyntaxError >> isIncomplete [
	"Whether the source merely stops short, so that more of it could help."
	^ isIncomplete
]

{ #category : 'printing' }
SyntaxError >> printReportOn: aStream [
	aStream nextPutAll: self messageText; lf
]
