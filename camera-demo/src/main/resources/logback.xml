<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%.-1level/%logger [%thread] %msg%n</pattern>
    </encoder>
  </appender>
  <!-- java -Dpinhole.log=DEBUG -jar pinhole.jar logs every hop, as logcat would. -->
  <root level="${pinhole.log:-WARN}">
    <appender-ref ref="console"/>
  </root>
</configuration>
