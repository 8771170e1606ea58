"
Dates, times and durations.
"
Class {
	#name : 'TimeTest',
	#superclass : 'LibraryTest',
	#category : 'Tests'
}

{ #category : 'tests' }
TimeTest >> testCalendar [
	| date |
	date := Date year: 2000 month: 2 day: 29.
	self assert: {date printString. date dayOfWeekName. date dayOfYear} equals: #('29 February 2000' #Tuesday 60).
	self assert: (date addMonths: 12) yyyymmdd equals: '2001-02-28'.
	self assert: (Date fromDays: 0) yyyymmdd equals: '1901-01-01'.
	self assert: ('2024-03-01' asDate - '2023-03-01' asDate) days equals: 366.
	self should: [Date year: 1900 month: 2 day: 29] raise: Error
]

{ #category : 'tests' }
TimeTest >> testDaysSurviveTheCalendar [
	-700000 to: 100000 by: 9973 do: [:count |
		| date |
		date := Date fromDays: count.
		self assert: (Date year: date year month: date monthIndex day: date dayOfMonth) equals: date]
]

{ #category : 'tests' }
TimeTest >> testDurations [
	self assert: (90 minutes + 1.5 seconds) printString equals: '0:01:30:01.5'.
	self assert: (1 hour - 2 days) printString equals: '-1:23:00:00'.
	self assert: 1 day / 6 hours equals: 4
]

{ #category : 'tests' }
TimeTest >> testMoments [
	| moment |
	moment := '2001-09-09T03:46:40+02:00' asDateAndTime.
	self assert: moment asUnixTime equals: 1000000000.
	self assert: moment equals: (DateAndTime fromUnixTime: 1000000000).
	self assert: (moment - 4 hours) printString equals: '2001-09-08T23:46:40+02:00'.
	self assert: DateAndTime now > moment
]
