# Push the image to your registry, and put its name below. Then, with a password of letters and digits:
#   kubectl create secret generic crossout-database --from-literal=password=PASSWORD \
#     --from-literal=url=postgres://crossout:PASSWORD@crossout-database/crossout
#   kubectl apply -f deploy/kubernetes.yaml
# To use a database that you already have, give its URL, and delete the last two objects.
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
            # Without it, everything but groups is served.
            - name: CROSSOUT_DATABASE
              valueFrom:
                secretKeyRef:
                  name: crossout-database
                  key: url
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
---
apiVersion: v1
kind: Service
metadata:
  name: crossout-database
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: crossout-database
  ports:
    - name: postgres
      port: 5432
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: crossout-database
spec:
  serviceName: crossout-database
  selector:
    matchLabels:
      app.kubernetes.io/name: crossout-database
  template:
    metadata:
      labels:
        app.kubernetes.io/name: crossout-database
    spec:
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        # The image's user postgres.
        runAsUser: 70
        fsGroup: 70
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: postgres
          image: postgres:17-alpine
          env:
            - name: POSTGRES_USER
              value: crossout
            - name: POSTGRES_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: crossout-database
                  key: password
            # PostgreSQL needs an empty folder, and a new volume may have lost+found.
            - name: PGDATA
              value: /var/lib/postgresql/data/groups
          readinessProbe:
            exec:
              command: [pg_isready, --username, crossout]
          resources:
            requests:
              cpu: 100m
              memory: 256Mi
          securityContext:
            allowPrivilegeEscalation: false
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: groups
              mountPath: /var/lib/postgresql/data
  volumeClaimTemplates:
    - metadata:
        name: groups
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            storage: 12Gi
