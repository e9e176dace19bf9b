# Named lists of requirements for `chipsheet select`.
format: 1
requirements:
#  backlight: ["channels>=6", "led_current>=25mA"]
