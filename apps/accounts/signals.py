from django.dispatch import Signal

#: Sent once, with `laboratory`, when its details are first entered.
laboratory_founded = Signal()
#: Sent with `person`, inside the transaction that adds or changes their account.
person_saved = Signal()
