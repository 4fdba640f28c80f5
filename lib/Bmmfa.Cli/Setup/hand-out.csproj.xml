<!-- Makes the assemblies in this folder run on your machine, by fetching the packages and the native code that they
     need. Nothing is compiled. The README in the folder above has the command. -->
<Project>
  <PropertyGroup>
    <!-- Wherever this folder is put, the build settings around it do not apply. -->
    <ImportDirectoryBuildProps>false</ImportDirectoryBuildProps>
    <ImportDirectoryBuildTargets>false</ImportDirectoryBuildTargets>
    <ImportDirectoryPackagesProps>false</ImportDirectoryPackagesProps>
    <!-- The build is large and suits one platform, so it stays out of a folder that may be passed on. -->
    <UserFolder>$(HOME)</UserFolder>
    <UserFolder Condition="'$(OS)' == 'Windows_NT'">$(USERPROFILE)</UserFolder>
    <BaseOutputPath>$(UserFolder)/.cache/bmmfa/tool/bin/</BaseOutputPath>
    <BaseIntermediateOutputPath>$(UserFolder)/.cache/bmmfa/tool/obj/</BaseIntermediateOutputPath>
  </PropertyGroup>
  <Import Project="Sdk.props" Sdk="Microsoft.NET.Sdk" />
  <Import Project="Packages.props" />
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <RuntimeIdentifier>$(NETCoreSdkPortableRuntimeIdentifier)</RuntimeIdentifier>
    <UseAppHost>false</UseAppHost>
    <TieredPGO>false</TieredPGO>
    <SatelliteResourceLanguages>en</SatelliteResourceLanguages>
    <ManagePackageVersionsCentrally>false</ManagePackageVersionsCentrally>
    <NuGetAudit>false</NuGetAudit>
    <NoWarn>NU1603;NU1608</NoWarn>
    <EnableDefaultItems>false</EnableDefaultItems>
    <SkipCompilerExecution>true</SkipCompilerExecution>
    <ProduceReferenceAssembly>false</ProduceReferenceAssembly>
    <DebugType>none</DebugType>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="@(PackageVersion->WithMetadataValue('ForDevelopers', ''))" />
    <Reference Include="Bmmfa.dll;Bmmfa.Experiments.dll;Bmmfa.Notebooks.dll" />
  </ItemGroup>
  <Import Project="Sdk.targets" Sdk="Microsoft.NET.Sdk" />
  <Target Name="UseTheGivenTool" AfterTargets="CoreCompile">
    <Copy SourceFiles="Bmmfa.Cli.dll" DestinationFiles="@(IntermediateAssembly)" OverwriteReadOnlyFiles="true" />
  </Target>
</Project>
