# Push the image to your registry, put its name below, then: kubectl apply -f deploy/kubernetes.yaml
apiVersion: apps/v1
kind: Deployment
metadata:
  name: crossout
spec:
  # The autoscaler sets the number of replicas.
  selector:
    matchLabels:
      app.kubernetes.io/name: crossout
  strategy:
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  template:
    metadata:
      labels:
        app.kubernetes.io/name: crossout
    spec:
      # Otherwise the Service below would set CROSSOUT_PORT to "tcp://…".
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 15
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: crossout
          image: crossout:0.1.0
          ports:
            - name: http
              containerPort: 8080
          env:
            # Time for the pod to leave the Service's endpoints before its listener closes.
            - name: CROSSOUT_DRAIN_DELAY
              value: "3"
            - name: CROSSOUT_API_KEY
              valueFrom:
                secretKeyRef:
                  name: crossout
                  key: api-key
                  optional: true
          resources:
            requests:
              cpu: "1"
              memory: 1280Mi
            limits:
              cpu: "2"
              memory: 1280Mi
          readinessProbe:
            httpGet:
              path: /readyz
              port: http
            periodSeconds: 2
            timeoutSeconds: 2
          livenessProbe:
            httpGet:
              path: /livez
              port: http
            periodSeconds: 10
            timeoutSeconds: 5
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
---
apiVersion: v1
kind: Service
metadata:
  name: crossout
spec:
  selector:
    app.kubernetes.io/name: crossout
  ports:
    - name: http
      port: 80
      targetPort: http
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: crossout
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: crossout
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 70
