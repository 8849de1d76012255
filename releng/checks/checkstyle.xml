<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is Spotless's job. These rules look for faults, and for code that has outgrown its file or method. -->
<module name="Checker">
  <module name="FileLength">
    <property name="max" value="450"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="RedundantImport"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ConstantName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>
    <module name="MissingJavadocType"/>
    <module name="NeedBraces"/>
    <module name="EmptyStatement"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="StringLiteralEquality"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="UnusedLocalVariable"/>
    <module name="ModifierOrder"/>
    <module name="OneTopLevelClass"/>
    <module name="MethodLength">
      <property name="max" value="70"/>
    </module>
    <module name="CyclomaticComplexity">
      <property name="max" value="16"/>
      <property name="switchBlockAsSingleDecisionPoint" value="true"/>
    </module>
    <module name="TodoComment">
      <property name="format" value="TO[D]O|FIX[M]E"/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.print[S]tackTrace\(|@Dis[a]bled|SuppressWarnings\(.*rawtypes"/>
      <property name="message" value="No stack traces for users, no disabled tests and no untyped code."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="format" value="\.to(Lower|Upper)Case\(\)|String::to(Lower|Upper)Case|(String\.format|\.printf)\(&quot;|%[-+,\d.]*[defg].*&quot;\.formatted|new (Decimal|SimpleDate)Format\(|Format\.get\w*Instance\(\)|ofPattern\(&quot;[^&quot;]*&quot;\)|\.getBytes\(\)|Locale\.getDefault|defaultCharset"/>
      <property name="message" value="Name Locale.ROOT or the charset, or use Numbers, so that every locale gives the same files."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="id" value="writing"/>
      <property name="format" value="\bFiles\.(write|writeString|newOutputStream|newBufferedWriter)\(|new FileWriter\("/>
      <property name="message" value="Write with SafeFiles, so that a failure leaves the earlier file whole."/>
    </module>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="message" value="^Name Locale.ROOT|^Write with SafeFiles"/>
    <property name="files" value="[\\/]src[\\/]test[\\/]|[\\/]org[\\/]fissura[\\/](tests|benchmarks)[\\/]|WriteManual"/>
  </module>
  <!-- The safe writer itself, and those that fill scratch or build folders. -->
  <module name="SuppressionSingleFilter">
    <property name="id" value="writing"/>
    <property name="files" value="[\\/](Replacement|Job|Runs|QuickStart|Training)\.java"/>
  </module>
</module>
