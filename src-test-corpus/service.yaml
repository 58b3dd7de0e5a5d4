# The service is availabe to all.
info:
  title: 'It dont matter'
  description: |
    Each call has a seperate `limmit`.
adress: localhost
