require('@curfew/cap')
