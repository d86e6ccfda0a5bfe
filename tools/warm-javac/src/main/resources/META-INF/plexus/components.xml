<?xml version="1.0" encoding="UTF-8"?>
<component-set>
  <components>
    <component>
      <role>org.codehaus.plexus.compiler.Compiler</role>
      <role-hint>warm-javac</role-hint>
      <implementation>io.windhover.build.WarmJavac</implementation>
    </component>
  </components>
</component-set>
