"
A day of the Gregorian calendar, kept as the number of days since 1 January 1901.
"
Class {
	#name : 'Date',
	#superclass : 'Magnitude',
	#instVars : [ 'dayNumber' ],
	#category : 'Time'
}

{ #category : 'instance creation' }
Date class >> today [
	^ DateAndTime now asDate
]

{ #category : 'instance creation' }
Date class >> tomorrow [
	^ self today addDays: 1
]

{ #category : 'instance creation' }
Date class >> yesterday [
	^ self today addDays: -1
]

{ #category : 'instance creation' }
Date class >> fromDays: count [
	^ self basicNew setDayNumber: count
]

{ #category : 'instance creation' }
Date class >> year: year month: monthOrName day: day [
	| month |
	month := monthOrName isString
		ifTrue: [self monthNames findFirst: [:each | each asLowercase beginsWith: monthOrName asLowercase]]
		ifFalse: [monthOrName].
	((month between: 1 and: 12) and: [day between: 1 and: (self daysInMonth: month year: year)])
		ifFalse: [^ self error: ('{1} has no day {2} in month {3}' format: {year. day. monthOrName})].
	^ self
		fromDays: (self daysBefore: year) + ((1 to: month - 1) sum: [:each | self daysInMonth: each year: year]) + day - 1
]

{ #category : 'instance creation' }
Date class >> newDay: day month: month year: year [
	^ self year: year month: month day: day
]

{ #category : 'instance creation' }
Date class >> fromString: aString [
	| parts |
	parts := aString substrings: '-'.
	parts size = 3 ifFalse: [^ self error: aString briefString , ' is not a date like 1980-12-31'].
	^ self year: parts first asNumber month: parts second asNumber day: parts third asNumber
]

{ #category : 'the calendar' }
Date class >> monthNames [
	^ #(January February March April May June July August September October November December)
]

{ #category : 'the calendar' }
Date class >> dayNames [
	^ #(Sunday Monday Tuesday Wednesday Thursday Friday Saturday)
]

{ #category : 'the calendar' }
Date class >> isLeapYear: year [
	^ year \\ 4 = 0 and: [year \\ 100 ~= 0 or: [year \\ 400 = 0]]
]

{ #category : 'the calendar' }
Date class >> daysInMonth: month year: year [
	^ (#(31 28 31 30 31 30 31 31 30 31 30 31) at: month) + (month = 2 and: [self isLeapYear: year]) asBit
]

{ #category : 'the calendar' }
Date class >> daysBefore: year [
	| past |
	past := year - 1.
	^ past * 365 + (past // 4) - (past // 100) + (past // 400) - 693960
]

{ #category : 'accessing' }
Date >> dayNumber [
	^ dayNumber
]

{ #category : 'accessing' }
Date >> year [
	| year |
	year := dayNumber * 400 // 146097 + 1902.
	[(Date daysBefore: year) > dayNumber] whileTrue: [year := year - 1].
	^ year
]

{ #category : 'accessing' }
Date >> monthIndex [
	^ self monthAndDayDo: [:month :day | month]
]

{ #category : 'accessing' }
Date >> month [
	^ self monthIndex
]

{ #category : 'accessing' }
Date >> monthName [
	^ Date monthNames at: self monthIndex
]

{ #category : 'accessing' }
Date >> dayOfMonth [
	^ self monthAndDayDo: [:month :day | day]
]

{ #category : 'accessing' }
Date >> dayOfYear [
	^ dayNumber - (Date daysBefore: self year) + 1
]

{ #category : 'accessing' }
Date >> dayOfWeek [
	"Sunday is 1."
	^ dayNumber + 2 \\ 7 + 1
]

{ #category : 'accessing' }
Date >> dayOfWeekName [
	^ Date dayNames at: self dayOfWeek
]

{ #category : 'accessing' }
Date >> weekday [
	^ self dayOfWeekName
]

{ #category : 'accessing' }
Date >> daysInMonth [
	^ Date daysInMonth: self monthIndex year: self year
]

{ #category : 'accessing' }
Date >> daysInYear [
	^ 365 + self isLeapYear asBit
]

{ #category : 'accessing' }
Date >> isLeapYear [
	^ Date isLeapYear: self year
]

{ #category : 'arithmetic' }
Date >> addDays: count [
	^ Date fromDays: dayNumber + count
]

{ #category : 'arithmetic' }
Date >> subtractDays: count [
	^ self addDays: count negated
]

{ #category : 'arithmetic' }
Date >> subtractDate: aDate [
	^ dayNumber - aDate dayNumber
]

{ #category : 'arithmetic' }
Date >> addMonths: count [
	| months year month |
	months := self year * 12 + self monthIndex - 1 + count.
	year := months // 12.
	month := months \\ 12 + 1.
	^ Date year: year month: month day: (self dayOfMonth min: (Date daysInMonth: month year: year))
]

{ #category : 'arithmetic' }
Date >> next [
	^ self addDays: 1
]

{ #category : 'arithmetic' }
Date >> previous [
	^ self addDays: -1
]

{ #category : 'arithmetic' }
Date >> + aDuration [
	^ self addDays: aDuration days
]

{ #category : 'arithmetic' }
Date >> - operand [
	^ operand class == Duration ifTrue: [self + operand negated] ifFalse: [(self subtractDate: operand) days]
]

{ #category : 'comparing' }
Date >> < aDate [
	^ dayNumber < aDate dayNumber
]

{ #category : 'comparing' }
Date >> = anObject [
	^ self class == anObject class and: [dayNumber = anObject dayNumber]
]

{ #category : 'comparing' }
Date >> hash [
	^ dayNumber hash
]

{ #category : 'converting' }
Date >> asDate [
	^ self
]

{ #category : 'converting' }
Date >> asDateAndTime [
	^ DateAndTime date: self time: Time midnight
]

{ #category : 'printing' }
Date >> printOn: aStream [
	aStream print: self dayOfMonth; space; nextPutAll: self monthName; space; print: self year
]

{ #category : 'printing' }
Date >> yyyymmdd [
	^ '-'
		join: {self year printStringPadded: 4. self monthIndex printStringPadded: 2. self dayOfMonth printStringPadded: 2}
]

{ #category : 'private' }
Date >> setDayNumber: anInteger [
	dayNumber := anInteger
]

{ #category : 'private' }
Date >> monthAndDayDo: aBlock [
	| year month day |
	year := self year.
	month := 1.
	day := self dayOfYear.
	[day > (Date daysInMonth: month year: year)] whileTrue: [
		day := day - (Date daysInMonth: month year: year).
		month := month + 1].
	^ aBlock value: month value: day
]
