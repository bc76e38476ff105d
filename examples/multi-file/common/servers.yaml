broker:
  host: mqtt.example.com:8883
  protocol: secure-mqtt
  security:
    - type: X509
