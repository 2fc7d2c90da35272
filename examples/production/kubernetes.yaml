# The part of a Deployment that goes with the set-ups in this folder, which drain with
# { delay: '5s', grace: '15s', cleanUp: '12s' }. Add your own metadata, selector and image.
apiVersion: apps/v1
kind: Deployment
spec:
  template:
    spec:
      # More than grace plus cleanUp (27 s). After this time, Kubernetes kills the process.
      terminationGracePeriodSeconds: 30
      containers:
        - name: app
          env:
            - name: PORT
              value: "3000"
          # /ready responds with 503 from SIGTERM on. The probe sees that within 2 s, which is less than delay (5 s),
          # so the pod stops getting requests before the server stops listening.
          readinessProbe:
            httpGet:
              path: /ready
              port: 3000
            periodSeconds: 2
            failureThreshold: 1
