<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%.-1level/%logger [%thread] %msg%n</pattern>
    </encoder>
  </appender>
  <!-- DEBUG prints every hop. -->
  <root level="${pinhole.log:-OFF}">
    <appender-ref ref="console"/>
  </root>
</configuration>
